import * as z from 'zod/mini'
import { amountInput } from '#client/amount.ts'
import { asLead } from '#client/as-role.ts'
import { AppError } from '#client/errors.ts'
import { textInput } from '#client/form.tsx'
import { formatJoy } from '#client/money.ts'
import { findRecipient } from '#client/recipient.ts'
import type { Build } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { t } from '#ui/text.ts'
import { rationaleOf, reasonText } from './inputs.ts'

export const spendingInput = z.object({ recipient: textInput(200), amount: amountInput, reason: reasonText })

export const spend = (group: Group, { recipient, amount, reason }: z.infer<typeof spendingInput>): Build =>
  asLead(group, async ({ chain }) => {
    const [{ address }, budget] = await Promise.all([findRecipient(chain, recipient), chain.read(`${group}.budget`)])
    if (amount > budget) throw new AppError('OverBudget', t`The budget holds only ${formatJoy(budget, 'floor')}.`)
    return { call: call(`${group}.spendFromBudget`, { accountId: address, amount, rationale: rationaleOf(reason) }) }
  })
