import type { Address } from '#protocol/address.ts'
import type { Hex } from '#protocol/bytes.ts'
import { min } from '#protocol/chain/funds.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { ensure } from '../../runtime/errors.ts'
import type { Runtime } from '../../runtime/runtime.ts'
import { balanceOf, slash } from '../balances.ts'
import { lockedAmount, removeLock, setLock } from '../locks.ts'

const lockId = (rt: Runtime, group: Group): Hex => rt.constants[group].stakingHandlerLockId

export const stakeOf = (rt: Runtime, group: Group, account: Address): bigint =>
  lockedAmount(rt, account, lockId(rt, group))

/** A stake needs only the free balance: it may overlap other locks, a gift's too. */
export function ensureCanStake(rt: Runtime, group: Group, account: Address, amount: bigint): void {
  ensure(balanceOf(rt, account).free >= amount, `${group}.InsufficientBalanceToCoverStake`)
}

export function setStake(rt: Runtime, group: Group, account: Address, amount: bigint): void {
  if (amount <= 0n) return removeLock(rt, account, lockId(rt, group))
  ensure(balanceOf(rt, account).free >= amount, { Other: null })
  setLock(rt, account, { id: lockId(rt, group), amount, reasons: 'All' })
}

/** Returns how much was taken. What remains is locked anew, which moves it to the end of the account's locks. */
export function slashStake(rt: Runtime, group: Group, account: Address, penalty: bigint): bigint {
  const stake = stakeOf(rt, group, account)
  const slashed = min(stake, penalty)
  removeLock(rt, account, lockId(rt, group))
  setLock(rt, account, { id: lockId(rt, group), amount: stake - slashed, reasons: 'All' })
  slash(rt, account, slashed)
  return slashed
}
