import { asLead, type WorkerRef } from '#client/as-role.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { groupOf } from '../words.ts'

export const lowerStake = (ref: WorkerRef, stakeBalanceDelta: bigint): Build =>
  asLead(groupOf(ref), () => ({
    call: call(`${groupOf(ref)}.decreaseStake`, { workerId: BigInt(ref.runtimeId), stakeBalanceDelta }),
  }))
