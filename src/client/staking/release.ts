import { atomically, call } from '#protocol/chain/call.ts'
import { max, rivalLock, transferable } from '#protocol/chain/funds.ts'
import { runTransaction, type Report } from '../transactions/run.ts'
import { chain } from '../workers.ts'
import { FEE_RESERVE, holdingsOf, type OwnAccount, type StakingAccount } from './accounts.ts'

/** What would come free. Binding an account for staking locks a little too, which outlasts the stake. */
export function releasable({ kind, data, locks, binding }: StakingAccount): bigint {
  if (kind !== 'extra') return binding && !rivalLock(locks) ? data.feeFrozen : 0n
  if (!rivalLock(locks)) return data.free
  const surplus = transferable(data) - FEE_RESERVE
  return surplus >= FEE_RESERVE ? surplus : 0n
}

/** Unbinds an account that holds no stake, and moves what an extra account can spare back to the main one. */
export async function release(account: OwnAccount, report: Report): Promise<void> {
  const { address, kind } = account
  const holdings = await holdingsOf(await chain.open(), address)
  const { data, locks, binding } = holdings
  const amount = releasable({ ...account, ...holdings })
  if (!amount) return

  // After a slash, less may be left than the binding locks, and the account could not pay to undo it.
  if (kind === 'extra' && data.free - data.feeFrozen < FEE_RESERVE / 4n) {
    const value = max(data.feeFrozen - data.free, 0n) + FEE_RESERVE
    await runTransaction(report, () => ({
      call: call('balances.transferKeepAlive', { dest: address, value }),
      payment: value,
    }))
  }

  await runTransaction(report, ({ member: { address: dest } }) => ({
    from: address,
    call: rivalLock(locks)
      ? call('balances.transferKeepAlive', { dest, value: amount })
      : atomically([
          ...(binding ? [call('members.removeStakingAccount', { memberId: binding.memberId })] : []),
          ...(kind === 'extra' ? [call('balances.transferAll', { dest, keepAlive: false })] : []),
        ]),
  }))
}
