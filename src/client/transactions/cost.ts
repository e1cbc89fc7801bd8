import type { Address } from '#protocol/address.ts'
import { availableForFees, max } from '#protocol/chain/funds.ts'
import type { Priced } from '#protocol/publishing.ts'
import { t } from '#ui/text.ts'
import type { Chain } from '#workers/chain/types.ts'
import { AppError } from '../errors.ts'
import { formatJoy } from '../money.ts'

export interface Transaction extends Priced {
  /** Locked in the sender's own account. It may overlap other locks, but must be there after the fee. */
  stake?: bigint
}

/** Throws, naming the shortfall, unless the account can pay for all of it. */
export async function ensureAffordable(
  chain: Chain,
  address: Address,
  { call, deposit = 0n, storageFee = 0n, stake = 0n }: Transaction,
): Promise<void> {
  const [fee, { data }, minimum] = await Promise.all([
    chain.fee(call, address),
    chain.read('system.account', address),
    chain.constant('balances.existentialDeposit'),
  ])
  const spent = fee + deposit + storageFee
  const shortfall = max(spent - availableForFees(data, minimum), spent + stake - data.free)
  if (shortfall <= 0n) return
  throw new AppError(
    'InsufficientFunds',
    t`This takes ${formatJoy(spent + stake, 'ceil')}, and you are ${formatJoy(shortfall, 'ceil')} short. Nothing was paid. JOY can be sent to your address, ${address}.`,
  )
}
