import * as z from 'zod/mini'
import { asWorker, type WorkerRef } from '#client/as-role.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { groupOf } from '../words.ts'
import { optionalReasonText, rationaleOf } from './inputs.ts'

export const leavingInput = z.object({ reason: optionalReasonText })

export const leaveRole = (ref: WorkerRef, reason: string): Build =>
  asWorker(ref, () => ({
    call: call(`${groupOf(ref)}.leaveRole`, { workerId: BigInt(ref.runtimeId), rationale: rationaleOf(reason) }),
  }))
