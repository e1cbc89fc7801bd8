import { asLead, type WorkerRef } from '#client/as-role.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { groupOf } from '../words.ts'

export const changeReward = (ref: WorkerRef, rewardPerBlock: bigint | null): Build =>
  asLead(groupOf(ref), () => ({
    call: call(`${groupOf(ref)}.updateRewardAmount`, { workerId: BigInt(ref.runtimeId), rewardPerBlock }),
  }))
