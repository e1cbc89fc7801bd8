import type { Address } from './address.ts'
import { atomically, call, type Call } from './chain/call.ts'
import { rivalLock } from './chain/funds.ts'
import type { BalanceLock } from './chain/pallets/balances.ts'
import type { Group } from './chain/pallets/working-group.ts'
import { ApplicationMetadata } from './metadata/hiring.ts'

export interface Application {
  group: Group
  openingId: bigint
  memberId: bigint
  /** The member's controller. It signs, holds the role and takes the reward. */
  account: Address
  /** The controller, unless another is named. */
  stakingAccount?: Address
  stake: bigint
  answers: string[]
}

/** An account's offer to stake for a member, which counts once the member has confirmed it. */
export interface Binding {
  memberId: bigint
  confirmed: boolean
}

/** Why the chain would not take a stake for this member from an account, however much it holds. */
export function stakingConflict(
  { locks, binding }: { locks: BalanceLock[]; binding: Binding | null },
  memberId: bigint,
): 'BoundElsewhere' | 'HoldsStake' | null {
  if (binding && binding.memberId !== memberId) return 'BoundElsewhere'
  return rivalLock(locks) ? 'HoldsStake' : null
}

/**
 * Applies in one transaction, with whichever steps the controller can take to bind the staking account to its member.
 * Any other staking account must have made its own offer before.
 */
export function applyCall(
  { group, openingId, memberId, account, stakingAccount = account, stake, answers }: Application,
  binding: Binding | null,
): Call {
  const stakingAccountId = stakingAccount
  const p = {
    memberId,
    openingId,
    roleAccountId: account,
    rewardAccountId: account,
    description: ApplicationMetadata.encode({ answers }),
    stakeParameters: { stake, stakingAccountId },
  }
  return atomically([
    ...(binding || stakingAccount !== account ? [] : [call('members.addStakingAccountCandidate', { memberId })]),
    ...(binding?.confirmed ? [] : [call('members.confirmStakingAccount', { memberId, stakingAccountId })]),
    call(`${group}.applyOnOpening`, { p }),
  ])
}
