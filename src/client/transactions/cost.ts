import type { Address } from '#protocol/address.ts'
import type { Call } from '#protocol/chain/call.ts'
import { availableForPayments, shortfall, type Cost } from '#protocol/chain/cost.ts'
import { t } from '#ui/text.ts'
import type { Chain } from '#workers/chain/types.ts'
import { formatJoy } from '../money.ts'

/** A call with what it takes from its sender besides the fee. */
export interface Transaction extends Partial<Omit<Cost, 'fee'>> {
  call: Call
  /** A deposit that it gives back. */
  refund?: bigint
  /** What must still be there afterwards, for the fees of later steps. */
  reserve?: bigint
  /** Another of the member's accounts, which signs and pays in place of their own. */
  from?: Address
}

export interface Quote extends Cost {
  refund: bigint
  /** Why the account cannot pay, and what to do about it. */
  problem: string | null
}

/** Prices a transaction, and holds the price against those of the account's funds that may pay each part of it. */
export async function quote(chain: Chain, own: Address, transaction: Transaction): Promise<Quote> {
  const { call, deposit = 0n, storageFee = 0n, payment = 0n, stake = 0n, refund = 0n } = transaction
  const { reserve = 0n, from: address = own } = transaction
  const [fee, { data: account }, minimum] = await Promise.all([
    chain.fee(call, address),
    chain.read('system.account', address),
    chain.constant('balances.existentialDeposit'),
  ])
  const cost = { fee, deposit, storageFee, payment, stake }
  const missing = shortfall(account, minimum, { ...cost, fee: fee + reserve })
  if (!missing) return { ...cost, refund, problem: null }

  const total = fee + deposit + storageFee + payment + stake + reserve
  const sentences = [
    t`This takes ${formatJoy(total)}, and you are ${formatJoy(missing, 'ceil')} short.`,
    payment && account.miscFrozen > account.feeFrozen
      ? t`Locked JOY, such as your welcome gift, cannot be sent to others; ${formatJoy(availableForPayments(account, minimum), 'floor')} of yours can.`
      : account.feeFrozen > 0n && t`JOY that you have staked cannot pay for it.`,
    t`To top up, have JOY sent to your address, ${address}.`,
  ]
  return { ...cost, refund, problem: sentences.filter(Boolean).join(' ') }
}
