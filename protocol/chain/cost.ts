/** What a transaction takes from its sender, and whether an account has it. */
import { max } from './funds.ts'
import type { AccountData } from './pallets/system.ts'

export interface Cost {
  fee: bigint
  /** Returned when the thing is deleted. */
  deposit: bigint
  /** Paid for storing files; not returned. */
  storageFee: bigint
  /** Goes to someone else, or buys something. Only money under no lock can pay it. */
  payment: bigint
  /** Locked in the sender's own account. It may overlap other locks, but must be there after the rest is paid. */
  stake: bigint
}

/** The most that can go to others. Whatever else is spent lowers it, because a lock does not shrink with the balance. */
export const availableForPayments = (account: AccountData, existentialDeposit: bigint): bigint =>
  max(account.free - [account.miscFrozen, account.feeFrozen, existentialDeposit].reduce(max), 0n)

/** How much must arrive in the account before it can pay all of the cost. Zero if it can already. */
export function shortfall(account: AccountData, existentialDeposit: bigint, cost: Cost): bigint {
  const spent = cost.fee + cost.deposit + cost.storageFee + cost.payment
  const mustStay = [account.feeFrozen, existentialDeposit - account.reserved, cost.stake]
  if (cost.payment) mustStay.push(account.miscFrozen, existentialDeposit)
  return max(spent + mustStay.reduce(max) - account.free, 0n)
}
