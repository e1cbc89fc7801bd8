import * as z from 'zod/mini'
import { parseAmount } from '#client/amount.ts'
import { asLead, type WorkerRef } from '#client/as-role.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { groupOf } from '../words.ts'
import { blankOr, rationaleOf, reasonText } from './inputs.ts'
import { REFUSALS } from './refusals.ts'

export function dismissalInput(stake: bigint) {
  const penalty = blankOr((text) => {
    const amount = parseAmount(text)
    return typeof amount === 'bigint' && amount > stake ? REFUSALS.BadAmount() : amount
  })
  return z.object({ penalty, reason: reasonText })
}

export const dismiss = (ref: WorkerRef, { penalty, reason }: z.infer<ReturnType<typeof dismissalInput>>): Build =>
  asLead(groupOf(ref), () => ({
    call: call(`${groupOf(ref)}.terminateRole`, {
      workerId: BigInt(ref.runtimeId),
      penalty,
      rationale: rationaleOf(reason),
    }),
  }))
