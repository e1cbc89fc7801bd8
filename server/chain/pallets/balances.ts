/** Money. Nothing here reserves funds, so an account's total is its free balance. */
import type { Address } from '#protocol/address.ts'
import { max, min, transferable } from '#protocol/chain/funds.ts'
import type { AccountData, DispatchError } from '#protocol/chain/pallets/system.ts'
import { ensure, fail } from '../runtime/errors.ts'
import type { Handlers, Runtime } from '../runtime/runtime.ts'

export const balanceOf = (rt: Runtime, who: Address): AccountData => rt.db.system.account(who).get().data

const minimum = (rt: Runtime): bigint => rt.constants.balances.existentialDeposit

/** An account with a lock has a consumer, and cannot be closed. */
const mayClose = (rt: Runtime, who: Address): boolean => rt.db.system.account(who).get().consumers === 0

/** Sets the free balance and keeps the issuance in step. An account opens at the minimum, and closes below it. */
function setFree(rt: Runtime, who: Address, free: bigint): void {
  const cell = rt.db.system.account(who)
  const info = cell.get()
  const kept = free >= minimum(rt) ? free : 0n
  const issuance = rt.db.balances.totalIssuance()
  issuance.set(max(issuance.get() + kept - info.data.free, 0n))

  if (!kept) {
    ensure(info.consumers === 0, { ConsumerRemaining: null })
    cell.remove()
    rt.emit('system.KilledAccount', { account: who })
    if (free) rt.emit('balances.DustLost', { account: who, amount: free })
    return
  }
  cell.set({ ...info, providers: 1, data: { ...info.data, free } })
  if (!info.providers) {
    rt.emit('system.NewAccount', { account: who })
    rt.emit('balances.Endowed', { account: who, freeBalance: free })
  }
}

export function transfer(rt: Runtime, from: Address, to: Address, amount: bigint, { keepAlive = true } = {}): void {
  if (!amount || from === to) return
  const source = balanceOf(rt, from)
  const [left, received] = [source.free - amount, balanceOf(rt, to).free + amount]
  ensure(left >= 0n, 'balances.InsufficientBalance')
  ensure(received >= minimum(rt), 'balances.ExistentialDeposit')
  ensure(left >= source.miscFrozen, 'balances.LiquidityRestrictions')
  ensure(left >= minimum(rt) || (!keepAlive && mayClose(rt, from)), 'balances.KeepAlive')
  setFree(rt, from, left)
  setFree(rt, to, received)
  rt.emit('balances.Transfer', { from, to, amount })
}

/** Mints. An amount too small to open the account is lost without an error, as on the live chain. */
export function mint(rt: Runtime, who: Address, amount: bigint): void {
  const { free } = balanceOf(rt, who)
  if (!amount || free + amount < minimum(rt)) return
  rt.emit('balances.Deposit', { who, amount })
  setFree(rt, who, free + amount)
}

/** Takes money out of circulation without a check; the caller has made its own. */
export function withdraw(rt: Runtime, who: Address, amount: bigint): void {
  if (!amount) return
  rt.emit('balances.Withdraw', { who, amount })
  setFree(rt, who, balanceOf(rt, who).free - amount)
}

/** Why this much unlocked money cannot leave the account, if it cannot. */
function burnRefusal(rt: Runtime, who: Address, amount: bigint): DispatchError | null {
  const balance = balanceOf(rt, who)
  if (amount > balance.free) return { Token: 'NoFunds' }
  if (balance.free - amount < minimum(rt) && !mayClose(rt, who)) return { Token: 'WouldDie' }
  return amount > transferable(balance) ? { Token: 'Frozen' } : null
}

/** Whether the account can pay from unlocked money and stay open. */
export const canPay = (rt: Runtime, who: Address, amount: bigint): boolean =>
  !amount || (!burnRefusal(rt, who, amount) && balanceOf(rt, who).free - amount >= minimum(rt))

/** Destroys unlocked money, and silently any remainder that is too small to keep the account open. */
export function burn(rt: Runtime, who: Address, amount: bigint): void {
  if (!amount) return
  const refusal = burnRefusal(rt, who, amount)
  if (refusal) fail(refusal)
  const { free } = balanceOf(rt, who)
  setFree(rt, who, free - amount < minimum(rt) ? 0n : free - amount)
  rt.emit('balances.Withdraw', { who, amount })
}

/** Takes as much of the amount as there is, whatever the locks, but leaves open an account that cannot close. */
export function slash(rt: Runtime, who: Address, amount: bigint): void {
  const { free } = balanceOf(rt, who)
  if (!amount || !free) return
  const taken = min(amount, mayClose(rt, who) ? free : max(free - minimum(rt), 0n))
  setFree(rt, who, free - taken)
  rt.emit('balances.Slashed', { who, amount: taken })
}

export const balanceCalls = {
  transfer(rt, signer, { dest, value }) {
    transfer(rt, signer, dest, value, { keepAlive: false })
  },

  transferKeepAlive(rt, signer, { dest, value }) {
    transfer(rt, signer, dest, value)
  },

  transferAll(rt, signer, { dest, keepAlive }) {
    const balance = balanceOf(rt, signer)
    const mustStay = keepAlive || !mayClose(rt, signer) ? minimum(rt) : 0n
    transfer(rt, signer, dest, max(min(transferable(balance), balance.free - mustStay), 0n), { keepAlive })
  },
} satisfies Handlers<'balances'>
