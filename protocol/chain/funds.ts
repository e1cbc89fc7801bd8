/** What an account can pay with. The local chain enforces these rules, and the app checks them before anyone signs. */
import { textToHex, type Hex } from '../bytes.ts'
import type { BalanceLock } from './pallets/balances.ts'
import type { AccountData } from './pallets/system.ts'

export const min = (a: bigint, b: bigint): bigint => (a < b ? a : b)
export const max = (a: bigint, b: bigint): bigint => (a > b ? a : b)
export const sum = (amounts: bigint[]): bigint => amounts.reduce((total, amount) => total + amount, 0n)

/** What no lock holds back. */
export const transferable = ({ free, miscFrozen, feeFrozen }: AccountData): bigint =>
  max(free - max(miscFrozen, feeFrozen), 0n)

/** What fees and deposits can take: gifted money too, but no stake, and never the sum that keeps the account open. */
export const availableForFees = ({ free, reserved, feeFrozen }: AccountData, existentialDeposit: bigint): bigint =>
  max(min(free - feeFrozen, free + reserved - existentialDeposit), 0n)

const MIB = 1024n * 1024n

/** Storage is charged per MiB begun, over all files of one call together. */
export const storageFee = (bytes: bigint, ratePerMib: bigint): bigint => ((bytes + MIB - 1n) / MIB) * ratePerMib

const SHAREABLE_LOCKS: Hex[] = ['voting  ', 'vesting ', 'invitemb', 'boundsta'].map(textToHex)

/** An account holds one stake at a time. Locks for voting, vesting, a gift and binding to a member do not count. */
export const rivalLock = (locks: BalanceLock[]): BalanceLock | undefined =>
  locks.find(({ id }) => !SHAREABLE_LOCKS.includes(id))
