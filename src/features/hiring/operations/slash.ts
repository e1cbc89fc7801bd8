import { asLead, type WorkerRef } from '#client/as-role.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { groupOf } from '../words.ts'
import { rationaleOf } from './inputs.ts'

export const slash = (ref: WorkerRef, { amount, reason }: { amount: bigint; reason: string }): Build =>
  asLead(groupOf(ref), () => ({
    call: call(`${groupOf(ref)}.slashStake`, {
      workerId: BigInt(ref.runtimeId),
      penalty: amount,
      rationale: rationaleOf(reason),
    }),
  }))
