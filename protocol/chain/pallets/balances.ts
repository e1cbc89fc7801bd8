import { account, bool, compact, fixedBytes, oneOf, struct, u32, u128, vec, type Value } from '../../scale/types.ts'
import { constant, pallet, stored } from '../pallet.ts'

export const lockId = fixedBytes(8)

/** `reasons` says what the lock holds back: fees and deposits (`Fee`), everything else (`Misc`), or both. */
const balanceLock = struct('BalanceLock', {
  id: lockId,
  amount: u128,
  reasons: oneOf('Reasons', ['Fee', 'Misc', 'All']),
})
export type BalanceLock = Value<typeof balanceLock>

export const balances = pallet({
  index: 5,
  storagePrefix: 'Balances',
  namesEventFields: true,
  calls: {
    transfer: [0, { dest: account, value: compact(u128) }],
    transferKeepAlive: [3, { dest: account, value: compact(u128) }],
    transferAll: [4, { dest: account, keepAlive: bool }],
  },
  events: {
    Endowed: [0, { account, freeBalance: u128 }],
    DustLost: [1, { account, amount: u128 }],
    Transfer: [2, { from: account, to: account, amount: u128 }],
    Deposit: [7, { who: account, amount: u128 }],
    Withdraw: [8, { who: account, amount: u128 }],
    Slashed: [9, { who: account, amount: u128 }],
  },
  errors: { LiquidityRestrictions: 1, InsufficientBalance: 2, ExistentialDeposit: 3, KeepAlive: 4 },
  storage: {
    totalIssuance: stored([], u128),
    locks: stored([account], vec(balanceLock)),
  },
  constants: {
    existentialDeposit: constant(u128, 266_666_560n),
    maxLocks: constant(u32, 50),
    maxReserves: constant(u32, 50),
  },
})
