import * as z from 'zod/mini'
import { amountInput } from '#client/amount.ts'
import type { Build } from '#client/transactions/run.ts'
import { textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { optionalReasonText } from './inputs.ts'

export const fundingInput = z.object({ amount: amountInput, reason: optionalReasonText })

export const fund =
  (group: Group, { amount, reason }: z.infer<typeof fundingInput>): Build =>
  ({ memberId }) => ({
    call: call(`${group}.fundWorkingGroupBudget`, { memberId, amount, rationale: textToHex(reason) }),
    payment: amount,
  })
