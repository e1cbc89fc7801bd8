import { asWorker, type WorkerRef } from '#client/as-role.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { groupOf } from '../words.ts'
import { stakingMore } from './role.ts'

export function addStake(ref: WorkerRef, amount: bigint): Build {
  const group = groupOf(ref)
  const adding = call(`${group}.increaseStake`, { workerId: BigInt(ref.runtimeId), stakeBalanceDelta: amount })
  return asWorker(ref, ({ chain }, worker) => stakingMore(chain, { group, worker, amount }, [adding]))
}
