import type { Address } from './address.ts'
import { atomically, call, type Call } from './chain/call.ts'
import type { Group } from './chain/pallets/working-group.ts'
import { ApplicationMetadata } from './metadata/hiring.ts'

export interface Application {
  group: Group
  openingId: bigint
  memberId: bigint
  /** The member's controller. It signs, stakes, holds the role and takes the reward. */
  account: Address
  stake: bigint
  answers: string[]
}

/** Applies in one transaction, with whichever steps are still needed to bind the account to its member for staking. */
export function applyCall(
  { group, openingId, memberId, account, stake, answers }: Application,
  binding: { confirmed: boolean } | null,
): Call {
  const description = ApplicationMetadata.encode({ answers })
  const p = {
    memberId,
    openingId,
    roleAccountId: account,
    rewardAccountId: account,
    description,
    stakeParameters: { stake, stakingAccountId: account },
  }
  return atomically([
    ...(binding ? [] : [call('members.addStakingAccountCandidate', { memberId })]),
    ...(binding?.confirmed ? [] : [call('members.confirmStakingAccount', { memberId, stakingAccountId: account })]),
    call(`${group}.applyOnOpening`, { p }),
  ])
}
