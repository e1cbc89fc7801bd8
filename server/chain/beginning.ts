/** What a new network starts with, as calls and values that any Joystream chain takes. */
import type { Address } from '#protocol/address.ts'
import { textToHex } from '#protocol/bytes.ts'
import { call, type Call } from '#protocol/chain/call.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import type { StorageName } from '#protocol/chain/runtime.ts'
import { JOY } from '#protocol/joy.ts'
import { MembershipMetadata } from '#protocol/metadata/members.ts'

export interface Lead {
  handle: string
  name?: string
  about?: string
  account: Address
  stakingAccount?: Address
}

/** Enough for a lead's own stake, and for the stakes of some sixty openings at once. */
export const LEAD_FUNDS = 100_000n * JOY

/** Counters and prices, as the runtime's development build starts with them. */
export const startingValues = (members: { defaultMembershipPrice: bigint; defaultInitialInvitationBalance: bigint }) =>
  ({
    'forum.nextCategoryId': 1n,
    'forum.nextThreadId': 1n,
    'forum.nextPostId': 1n,
    'content.nextChannelId': 1n,
    'content.nextVideoId': 1n,
    'content.nextCuratorGroupId': 1n,
    'members.initialInvitationCount': 2,
    'members.membershipPrice': members.defaultMembershipPrice,
    'members.initialInvitationBalance': members.defaultInitialInvitationBalance,
    'content.channelStateBloatBondValue': 3_103_168_018n,
    'content.videoStateBloatBondValue': 2_200_771_500n,
    'storage.dataObjectPerMegabyteFee': 8_333_330n,
    'storage.dataObjectStateBloatBondValue': 373_288_310n,
  }) satisfies Partial<Record<StorageName, unknown>>

/** For root to send. */
export const createMember = ({ handle, account, name, about }: Lead): Call =>
  call('members.createMember', {
    params: {
      rootAccount: account,
      controllerAccount: account,
      handle: textToHex(handle),
      metadata: MembershipMetadata.encode({ name, about }),
      isFoundingMember: false,
    },
  })

/** In this order: the staking account sends the first, root opens and fills, and the lead sends the others. */
export function appointment(
  group: Group,
  { account, stakingAccount = account, memberId }: Lead & { memberId: bigint },
  terms: { minimumApplicationStake: bigint; minUnstakingPeriodLimit: number },
): Record<'offerStake' | 'confirmStake' | 'open' | 'apply' | 'fill', Call> {
  const stake = terms.minimumApplicationStake
  const stakePolicy = { stakeAmount: stake, leavingUnstakingPeriod: terms.minUnstakingPeriodLimit }
  const application = {
    memberId,
    openingId: 0n,
    roleAccountId: account,
    rewardAccountId: account,
    description: '0x',
    stakeParameters: { stake, stakingAccountId: stakingAccount },
  } as const
  return {
    offerStake: call('members.addStakingAccountCandidate', { memberId }),
    confirmStake: call('members.confirmStakingAccount', { memberId, stakingAccountId: stakingAccount }),
    open: call(`${group}.addOpening`, { description: '0x', openingType: 'Leader', stakePolicy, rewardPerBlock: null }),
    apply: call(`${group}.applyOnOpening`, { p: application }),
    fill: call(`${group}.fillOpening`, { openingId: 0n, successfulApplicationIds: new Set([0n]) }),
  }
}
