/** Calls with random arguments, drawn from the runtime's description and bent towards what the state holds. */
import { textToHex } from '#protocol/bytes.ts'
import { splitName, type Call } from '#protocol/chain/call.ts'
import { availableForFees, max, transferable } from '#protocol/chain/funds.ts'
import { pallets, type CallName } from '#protocol/chain/runtime.ts'
import { channelBag } from '#protocol/ids.ts'
import { JOY } from '#protocol/joy.ts'
import { isNamesOnly, struct, type Type } from '#protocol/scale/types.ts'
import { balanceOf } from '../pallets/balances.ts'
import { channelAccount } from '../pallets/bonds.ts'
import type { Runtime } from '../runtime/runtime.ts'

/** A whole number from 0 up to, but not including, `below`. */
export type Roll = (below: number) => number

const MIB = 1024n * 1024n
const HASHES = [...'abcdefghijklmnop'].map((letter) => textToHex(letter.repeat(46)))

export function randomCall(rt: Runtime, name: CallName, signer: string, accounts: string[], roll: Roll): Call {
  const [pallet, method] = splitName(name)
  const { members, forum, content, storage } = rt.db
  const pick = (...options) => options[roll(options.length)]
  const mostly = (usual, ...odd) => (roll(10) ? usual : pick(...odd))
  const some = (items) => new Set([...items].filter(() => roll(2)))
  const several = (make) => Array.from({ length: roll(30) ? pick(0, 1, 1, 1, 2, 3) : pick(11, 21, 26) }, make)
  /** One of the newest ids that the counter has given, or now and then the next. */
  const id = (counter) => max(counter().get() - BigInt(mostly(1 + roll(roll(2) ? 2 : 8), 0)), 0n)
  const anyId = (counter) => BigInt(roll(Number(counter().get()) + 1))

  const otherGroup = /distribution/i.test(method) ? 'distributionWorkingGroup' : `${pallet}WorkingGroup`
  const groupName = [pallet, otherGroup, 'membershipWorkingGroup'].find((each) => rt.db[each]?.workerById)
  const [group, limits] = [rt.db[groupName], rt.constants[groupName]]
  const ownMember = () => members.membershipById.entries().find(([, each]) => each.controllerAccount === signer)?.[0]
  const memberId = () => mostly(ownMember() ?? 0n, anyId(members.nextMemberId))
  const boundAccounts = () =>
    accounts.filter((each) => members.stakingAccountIdMemberStatus(each).find()?.memberId === ownMember())
  const workerId = () => mostly(pick(...group.workerById.entries())?.[0] ?? 0n, anyId(group.nextWorkerId))

  // A call's ids must agree with each other, so each is drawn once.
  const videoId = id(content.nextVideoId)
  const video =
    /Video/.test(method) && method !== 'createVideo' && content.videoById(videoId).exists()
      ? content.videoById(videoId).get()
      : null
  const channelId = video?.inChannel ?? id(content.nextChannelId)
  const held = (video ?? content.channelById(channelId).get()).dataObjects
  const bag = storage.bags(channelBag(channelId)).get()
  const policy = storage.dynamicBagCreationPolicies('Channel').get()
  const categoryId = anyId(forum.nextCategoryId)
  const threadId = pick(...forum.threadById.entries(categoryId))?.[0] ?? id(forum.nextThreadId)
  const [applicationId = 0n, application] = pick(...group.applicationById.entries()) ?? []
  const openingId =
    (method === 'fillOpening' ? application?.openingId : pick(...group.openingById.entries())?.[0]) ?? 0n
  const familyId = id(storage.nextDistributionBucketFamilyId)
  const bucketIndex = (family = familyId) =>
    BigInt(roll(Number(storage.distributionBucketFamilyById(family).get().nextDistributionBucketIndex) + 1))
  const bucketId = () => id(storage.nextStorageBucketId)
  const expected = (cell) => mostly(cell().get(), cell().get() + 1n)

  function amount() {
    const { existentialDeposit: least } = rt.constants.balances
    const balance = balanceOf(rt, signer)
    const edges = [least, transferable(balance), availableForFees(balance, least), balance.free]
    return roll(4) ? pick(0n, 1n, JOY / 10n, JOY, 20n * JOY, 500n * JOY) : max(pick(...edges) + pick(-1n, 0n, 1n), 0n)
  }

  const byField: [RegExp, (type: Type) => unknown][] = [
    [/^(memberId|forumUserId|Member|invitingMemberId|sourceMemberId)$/, memberId],
    [/^(targetMemberId|referrerId|collaborators)$/, () => anyId(members.nextMemberId)],
    [/orkerId$|^(moderatorId|Moderator|curatorId|operatorId|inviteWorker)$/, workerId],
    [/^Curator$/, () => [id(content.nextCuratorGroupId), workerId()]],
    [/^(curatorGroupId|CuratorGroup)$/, () => id(content.nextCuratorGroupId)],
    [/^stakingAccountId$/, () => mostly(pick(...boundAccounts()) ?? signer, ...accounts)],
    [/^openingId$/, () => mostly(openingId, id(group.nextOpeningId))],
    [/pplicationIds?$/, () => mostly(applicationId, id(group.nextApplicationId))],
    [/^categoryId$/, () => categoryId],
    [/CategoryId$/, () => id(forum.nextCategoryId)],
    [/^(threadId|stickiedIds)$/, () => mostly(threadId, id(forum.nextThreadId))],
    [/^postId$/, () => pick(...forum.postById.entries(threadId))?.[0] ?? id(forum.nextPostId)],
    [/^(channelId|Channel)$/, () => channelId],
    [/^videoId$/, () => videoId],
    [/^(assetsToRemove|dataObjects)$/, () => mostly(pick(...held) ?? 0n, id(storage.nextDataObjectId))],
    [/^numObjectsToDelete$/, () => mostly(video ? BigInt(held.size) : bag.objectsNumber, 5n)],
    [/^storageBucketsNum/, () => mostly(bag.storedBy.size, 4)],
    [/^distributionBucketsNum$/, () => mostly(bag.distributedBy.size, 4)],
    [/^(storageBucketId|removeBuckets)$/, () => (roll(2) ? pick(...bag.storedBy) : undefined) ?? bucketId()],
    [/^addBuckets$/, bucketId],
    [/amilyId$|^families$/, () => familyId],
    [/^distributionBucketIndex$|Indices$/, () => bucketIndex()],
    [/^expectedDataSizeFee$/, () => expected(storage.dataObjectPerMegabyteFee)],
    [/^expectedDataObject/, () => expected(storage.dataObjectStateBloatBondValue)],
    [/^expectedChannel/, () => expected(content.channelStateBloatBondValue)],
    [/^expectedVideo/, () => expected(content.videoStateBloatBondValue)],
    [/^size$/, () => mostly(pick(1n, MIB, MIB + 1n, 9n * MIB), 0n, rt.constants.storage.maxDataObjectSize + 1n)],
    [/^(sizeLimit|newObjectsSize)/, () => mostly(1000n * MIB, 0n, 10n * MIB, 2000n * MIB)],
    [/^(objectsLimit|newObjectsNumber)/, () => mostly(100n, 0n, 3n, 200n)],
    [/^ipfsContentId$|Hashes$/, () => (roll(20) ? pick(...HASHES) : pick('0x', '0x61'))],
    [/^handle$/, () => mostly(textToHex(`h${roll(200)}`), '0x')],
    [/^(stake|stakeAmount)$/, () => limits.minimumApplicationStake + mostly(0n, -1n, 1n, 10n ** 18n)],
    [/^leavingUnstakingPeriod$/, () => (roll(4) ? limits.minUnstakingPeriodLimit : pick(1, 2 ** 32 - 1))],
    [/^rewardPerBlock$/, () => pick(0n, 1000n, JOY / 100n, JOY, 2n ** 127n + 1n)],
    [/Bond$|SizeFee$/, () => mostly(pick(JOY / 10n, JOY / 5n), 0n, 1n)],
    [/^(newLimit|numberOf\w+)$/, () => mostly(1 + roll(3), 0, 60)],
    [/^(accepting|isActive)/, () => roll(5) > 0],
    [/^(newStatus|newArchivalStatus)$/, () => roll(3) === 0],
    [/^dest$/, () => (roll(4) ? pick(...accounts) : channelAccount(channelId))],
  ]

  /** A channel's buckets, as many of each kind as the policy asks. */
  const newBuckets = {
    storageBuckets: () => Array.from({ length: mostly(policy.numberOfStorageBuckets || 1, 0, 2) }, bucketId),
    distributionBuckets: () =>
      [...policy.families].flatMap(([family, count]) =>
        Array.from({ length: mostly(count, 0) }, () => ({
          distributionBucketFamilyId: family,
          distributionBucketIndex: bucketIndex(family),
        })),
      ),
  }

  function draw(type: Type, field: string): unknown {
    if (field in newBuckets) return new Set(newBuckets[field]())
    switch (type.kind) {
      case 'struct':
        return Object.fromEntries(Object.entries(type.fields).map(([key, part]) => [key, draw(part, key)]))
      case 'option':
        return field === 'autoIssueNft' || !roll(/handle|Witness|^assets$/.test(field) ? 8 : 2)
          ? null
          : draw(type.of, field)
      case 'compact':
        return draw(type.of, field)
      case 'vec':
        return several(() => draw(type.of, field))
      case 'set':
        if (type.of.kind !== 'enum') return new Set(several(() => draw(type.of, field)))
        // The last permission, `AmmControl`, is newer than the runtime that recordings are made on.
        return some(Array.from({ length: 40 }, () => draw(type.of, '')).filter((item) => item !== 'AmmControl'))
      case 'map':
        return new Map(several(() => [draw(type.key, field), draw(type.of, '')]))
      case 'enum': {
        const usual = type.variants.find(
          ({ name }) => name === (field === 'actor' || field === 'channelOwner' ? 'Member' : 'Dynamic'),
        )
        const { name, payload } = (roll(2) && usual) || pick(...type.variants)
        return isNamesOnly(type.variants) ? name : { [name]: draw(payload, name) }
      }
    }
    const special = byField.find(([pattern]) => pattern.test(field))?.[1]
    if (type.kind === 'tuple' && field !== 'Curator')
      return type.items.length ? type.items.map((item) => draw(item, item.kind === 'account' ? 'dest' : '')) : null
    if (special) return special(type)
    if (type.kind === 'account') return roll(3) ? pick(...accounts) : signer
    if (type.kind === 'bool') return roll(2) === 0
    if (type.kind === 'bytes') return pick('0x', '0x61', '0x62')
    if (type.kind === 'int' && type.bits === 128) return amount()
    if (type.kind === 'int') return type.bits === 64 ? BigInt(roll(3)) : mostly(roll(2), 2 + roll(200))
    const inner = pick('system.remarkWithEvent', 'balances.transfer', 'forum.addPost', 'members.memberRemark')
    return randomCall(rt, roll(12) ? inner : pick('utility.batch', 'utility.batchAll'), signer, accounts, roll)
  }

  if (pallet === 'utility')
    return { name, args: { calls: Array.from({ length: roll(4) }, () => draw({ kind: 'call' }, '')) } }
  return { name, args: draw(struct(method, pallets[pallet].calls[method][1]), '') }
}
