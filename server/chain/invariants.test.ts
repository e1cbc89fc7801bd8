import fc from 'fast-check'
import { expect, test } from 'vitest'
import { textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { availableForFees, sum } from '#protocol/chain/funds.ts'
import { channelBag } from '#protocol/ids.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import type { ChainNode } from './node.ts'
import { balanceOf } from './pallets/balances.ts'
import { channelAccount, CONTENT_TREASURY, STORAGE_TREASURY, threadAccount } from './pallets/bonds.ts'
import { quoteFee } from './rpc/runtime-api.ts'
import { dispatch } from './runtime/dispatch.ts'
import type { Runtime } from './runtime/runtime.ts'
import { ChainStore } from './store.ts'
import { dump, openNode } from './testing/open-node.ts'
import { randomCall } from './testing/random-calls.ts'
import { CALL_NAMES, GENESIS, PEOPLE } from './testing/sandbox.ts'
import { signerFor } from './testing/sign.ts'

const ADDRESSES = PEOPLE.map(({ address }) => address)
const DEPOSITS =
  /^(content|forum)\.(create|update|delete|add|moderate)(Channel|Video|Thread|Posts?|\w+AssetsAsModerator)$/
/** Calls that take or return deposits, and buy no storage. */
const COSTS_ONLY_ITS_FEE = /^content\.delete|^forum\.(create|add|delete)/
const TRIES = 8

const named = (pattern: RegExp) => fc.constantFrom(...CALL_NAMES.filter((name) => pattern.test(name)))
const step = fc.record({
  name: fc.oneof(named(/^(?!timestamp|app|operations)/), named(/ForBag|^balances|^members/), {
    arbitrary: named(DEPOSITS),
    weight: 4,
  }),
  dice: fc.infiniteStream(fc.noBias(fc.nat())),
})

/** Room for channels and threads, and members to make them, one of them with gifted money only. */
const SET_UP = [
  call('storage.updateStorageBucketsVoucherMaxLimits', { newObjectsSize: 2n ** 40n, newObjectsNumber: 1000n }),
  call('storage.updateStorageBucketsPerBagLimit', { newLimit: 3 }),
  ...[1000n, 1000n, 6n].map((objectsLimit) =>
    call('storage.createStorageBucket', {
      inviteWorker: null,
      acceptingNewBags: true,
      sizeLimit: 2n ** 40n,
      objectsLimit,
    }),
  ),
  call('forum.createCategory', { parentCategoryId: null, title: '0x', description: '0x' }),
  ...[ADDRESSES[1], ADDRESSES.at(-1)].map((account) =>
    call('members.giftMembership', {
      params: {
        rootAccount: account,
        controllerAccount: account,
        handle: textToHex(account),
        metadata: '0x',
        creditControllerAccount: 10n ** 12n,
        applyControllerAccountInvitationLock: 10n ** 12n,
        creditRootAccount: 0n,
        applyRootAccountInvitationLock: null,
      },
    }),
  ),
]

/** A random call seldom succeeds, so a few are tried. If none would succeed, the last is sent to fail. */
function choose(node: ChainNode, { name, dice }) {
  const roll = (below: number) => dice.next().value % below
  for (let tried = 1; ; tried++) {
    const rt = node.peek()
    const key = [PEOPLE[0], PEOPLE[1], PEOPLE.at(-1), PEOPLE[roll(PEOPLE.length)]][roll(4)]
    const chosen = randomCall(rt, name, key.address, ADDRESSES, roll)
    if (tried === TRIES || !rt.attempt(() => dispatch(rt, key.address, chosen))) return [chosen, key]
  }
}

/** The deposits that the state records, by the account that keeps them. */
function deposits(rt: Runtime): Map<string, bigint> {
  const { content, forum, storage } = rt.db
  const channels = content.channelById.entries()
  const objects = channels.flatMap(([id]) => storage.dataObjectsById.entries(channelBag(id)))
  const threads = forum.categoryById.entries().flatMap(([id]) => forum.threadById.entries(id))
  const bonds = [
    [CONTENT_TREASURY, content.videoById.entries().map(([, video]) => video.videoStateBloatBond)],
    [STORAGE_TREASURY, objects.map(([, object]) => object.stateBloatBond)],
    ...channels.map(([id, channel]) => [channelAccount(id), [channel.channelStateBloatBond]]),
    ...threads.map(([id, thread]) => [
      threadAccount(id),
      [thread, ...forum.postById.entries(id).map(([, post]) => post)].map(({ cleanupPayOff }) => cleanupPayOff),
    ]),
  ]
  return new Map(bonds.map(([keeper, kept]) => [keeper, sum(kept.map(({ amount }) => amount))]))
}

/** What people have, and what they are owed. */
const wealth = (rt: Runtime) =>
  sum([...ADDRESSES.map((address) => balanceOf(rt, address).free), ...deposits(rt).values()])

function expectInvariants(rt: Runtime) {
  const { system, balances, storage } = rt.db
  expect(sum(system.account.entries().map(([, { data }]) => data.free))).toBe(balances.totalIssuance().get())

  const bags = storage.bags.entries().map(([id, bag]) => {
    const sizes = storage.dataObjectsById.entries(id).map(([, { size }]) => size)
    expect([bag.objectsNumber, bag.objectsTotalSize]).toEqual([BigInt(sizes.length), sum(sizes)])
    return { ...bag, sizes }
  })
  for (const [id, { voucher, assignedBags }] of storage.storageBucketById.entries()) {
    const held = bags.filter(({ storedBy }) => storedBy.has(id))
    const sizes = held.flatMap((bag) => bag.sizes)
    expect([assignedBags, voucher.objectsUsed, voucher.sizeUsed]).toEqual(
      [held.length, sizes.length, sum(sizes)].map(BigInt),
    )
  }

  for (const [keeper, owed] of deposits(rt)) expect(balanceOf(rt, keeper).free).toBeGreaterThanOrEqual(owed)
}

test('random calls keep issuance, vouchers and deposits exact, and a restart changes nothing', async () => {
  const emitted = new Set()
  const property = fc.asyncProperty(fc.array(step, { minLength: 150, maxLength: 150 }), async (steps) => {
    const folder = scratchFolder()
    const node = openNode({ genesis: GENESIS }, new ChainStore(folder, { flush: false }))
    const sign = signerFor(node.head.hash)
    function send(chosen, key) {
      const bytes = sign(chosen, key, node.nextNonce(key.address))
      const rt = node.peek()
      const [before, fee] = [wealth(rt), quoteFee(bytes, node.spec).partialFee]
      if (fee > availableForFees(balanceOf(rt, key.address), rt.constants.balances.existentialDeposit)) return
      rt.attempt(() => dispatch(rt, key.address, chosen))
      for (const { name } of rt.events) emitted.add(name)

      node.submit(bytes)
      expect(node.seal().extrinsics).toContain(bytes)
      if (COSTS_ONLY_ITS_FEE.test(chosen.name)) expect(wealth(node.peek())).toBe(before - fee)
    }

    send(call('utility.batchAll', { calls: SET_UP }), PEOPLE[0])
    for (const each of steps) {
      send(...choose(node, each))
      expectInvariants(node.peek())
    }

    const [head, state] = [node.head, dump(node.store.latest)]
    await node.close()
    const reopened = openNode({}, new ChainStore(folder))
    expect([reopened.head, dump(reopened.store.latest)]).toEqual([head, state])
    expect(dump(reopened.store.at(head.header.number))).toEqual(state)
    await reopened.close()
  })
  await fc.assert(property, { seed: 2004, numRuns: 8, endOnFailure: true })

  const deletions = ['content.ChannelDeleted', 'content.VideoDeleted', 'forum.ThreadDeleted', 'forum.PostDeleted']
  expect([...emitted]).toEqual(
    expect.arrayContaining([...deletions, 'storage.DataObjectsDeleted', 'storage.StorageBucketsUpdatedForBag']),
  )
})
