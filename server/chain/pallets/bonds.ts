/** Fees and deposits, which gifted money may pay, and the accounts in which deposits wait. */
import { toAddress, type Address } from '#protocol/address.ts'
import { concatBytes } from '#protocol/bytes.ts'
import { availableForFees, max, sum, transferable } from '#protocol/chain/funds.ts'
import type { Bond } from '#protocol/chain/pallets/bond.ts'
import { str, u64 } from 'scale-ts'
import type { Runtime } from '../runtime/runtime.ts'
import { balanceOf, mint, transfer, withdraw } from './balances.ts'

/** An account that belongs to a pallet; nobody has its key. */
const palletAccount = (palletId: string, ...path: Uint8Array[]): Address =>
  toAddress(concatBytes(new TextEncoder().encode(`modl${palletId}`), ...path, new Uint8Array(32)).slice(0, 32))

export const threadAccount = (threadId: bigint): Address => palletAccount('mo:forum', u64.enc(threadId))
export const channelAccount = (channelId: bigint): Address =>
  palletAccount('mContent', str.enc('CHANNEL'), u64.enc(channelId))
export const CONTENT_TREASURY = palletAccount('mContent', str.enc('TREASURY'))
export const STORAGE_TREASURY = palletAccount('mstorage')

export const canPayFees = (rt: Runtime, who: Address, amount: bigint): boolean =>
  amount <= availableForFees(balanceOf(rt, who), rt.constants.balances.existentialDeposit)

/**
 * Moves deposits to their keeper; the caller has checked `canPayFees`. Locked money must not come back unlocked to
 * somebody else, so the first bonds, as many as it paid for, return only to the payer.
 */
export function payBonds<const T extends bigint[]>(
  rt: Runtime,
  payer: Address,
  keeper: Address,
  amounts: T,
): { [K in keyof T]: Bond } {
  const total = sum(amounts)
  let lockedUsed = max(total - transferable(balanceOf(rt, payer)), 0n)
  withdraw(rt, payer, total)
  mint(rt, keeper, total)
  return amounts.map((amount) => {
    const repaymentRestrictedTo = lockedUsed > 0n ? payer : null
    lockedUsed -= amount
    return { amount, repaymentRestrictedTo }
  }) as { [K in keyof T]: Bond }
}

export function repayBond(rt: Runtime, bond: Bond, keeper: Address, signer: Address, { keepAlive = true } = {}): void {
  transfer(rt, keeper, bond.repaymentRestrictedTo ?? signer, bond.amount, { keepAlive })
}
