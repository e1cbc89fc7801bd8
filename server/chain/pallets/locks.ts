/** Locks overlap: an account's frozen amount is its largest lock, not their sum. */
import type { Address } from '#protocol/address.ts'
import type { Hex } from '#protocol/bytes.ts'
import { max } from '#protocol/chain/funds.ts'
import type { BalanceLock } from '#protocol/chain/pallets/balances.ts'
import type { Runtime } from '../runtime/runtime.ts'

export const locksOf = (rt: Runtime, who: Address): BalanceLock[] => rt.db.balances.locks(who).get()

export const lockedAmount = (rt: Runtime, who: Address, id: Hex): bigint =>
  locksOf(rt, who).find((lock) => lock.id === id)?.amount ?? 0n

function saveLocks(rt: Runtime, who: Address, locks: BalanceLock[]): void {
  const frozenUnless = (exempt: BalanceLock['reasons']): bigint =>
    locks.filter(({ reasons }) => reasons !== exempt).reduce((frozen, { amount }) => max(frozen, amount), 0n)

  const cell = rt.db.balances.locks(who)
  const account = rt.db.system.account(who)
  if (account.exists()) {
    account.patch(({ data, consumers }) => ({
      consumers: Math.max(consumers + Number(locks.length > 0) - Number(cell.exists()), 0),
      data: { ...data, miscFrozen: frozenUnless('Fee'), feeFrozen: frozenUnless('Misc') },
    }))
  }
  if (locks.length) cell.set(locks)
  else cell.remove()
}

/** Replaces any lock with the same id. An amount of zero changes nothing. */
export function setLock(rt: Runtime, who: Address, lock: BalanceLock): void {
  if (!lock.amount) return
  const locks = locksOf(rt, who)
  const position = locks.findIndex(({ id }) => id === lock.id)
  saveLocks(rt, who, position < 0 ? [...locks, lock] : locks.with(position, lock))
}

export function removeLock(rt: Runtime, who: Address, id: Hex): void {
  saveLocks(
    rt,
    who,
    locksOf(rt, who).filter((lock) => lock.id !== id),
  )
}
