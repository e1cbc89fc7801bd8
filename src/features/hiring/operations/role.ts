/** What the operations of a role have in common. */
import { FEE_RESERVE, holdingsOf } from '#client/staking/accounts.ts'
import type { Transaction } from '#client/transactions/cost.ts'
import type { Address } from '#protocol/address.ts'
import { atomically, call, type Call } from '#protocol/chain/call.ts'
import { max } from '#protocol/chain/funds.ts'
import type { Group, Worker } from '#protocol/chain/pallets/working-group.ts'
import { encodeRemark } from '#protocol/remarks/envelope.ts'
import type { HiringRemark } from '#protocol/remarks/hiring.ts'
import type { Chain } from '#workers/chain/types.ts'

export const leadRemarkCall = (group: Group, hiring: HiringRemark): Call =>
  call(`${group}.leadRemark`, { msg: encodeRemark({ hiring }) })

export async function stakeOnChain(chain: Chain, group: Group, { stakingAccountId }: Worker): Promise<bigint> {
  const [locks, lockId] = await Promise.all([
    chain.read('balances.locks', stakingAccountId),
    chain.constant(`${group}.stakingHandlerLockId`),
  ])
  return locks.find(({ id }) => id === lockId)?.amount ?? 0n
}

/** What a staking account lacks to hold this stake, and to pay its own fees later. */
export async function topUpFor(chain: Chain, account: Address, stake: bigint): Promise<bigint> {
  const { free, feeFrozen } = (await holdingsOf(chain, account)).data
  const missing = max(stake, feeFrozen) + FEE_RESERVE - free
  return missing > FEE_RESERVE / 2n ? missing : 0n
}

/** Calls that leave `stake` locked in `account`. If that is not the signer's, it is sent what it lacks first. */
export async function staking(
  chain: Chain,
  { signer, account, stake }: { signer: Address; account: Address; stake: bigint },
  calls: Call[],
): Promise<Transaction> {
  if (account === signer) return { call: atomically(calls), stake, reserve: FEE_RESERVE }
  const payment = await topUpFor(chain, account, stake)
  const topUp = payment ? [call('balances.transferKeepAlive', { dest: account, value: payment })] : []
  return { call: atomically([...topUp, ...calls]), payment }
}

/** Calls of a worker's that lock this much more. */
export async function stakingMore(
  chain: Chain,
  { group, worker, amount }: { group: Group; worker: Worker; amount: bigint },
  calls: Call[],
): Promise<Transaction> {
  const stake = (await stakeOnChain(chain, group, worker)) + amount
  return staking(chain, { signer: worker.roleAccountId, account: worker.stakingAccountId, stake }, calls)
}
