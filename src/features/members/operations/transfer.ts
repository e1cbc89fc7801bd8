import * as z from 'zod/mini'
import { amountInput } from '#client/amount.ts'
import { AppError } from '#client/errors.ts'
import { textInput } from '#client/form.tsx'
import { formatJoy, formatJoyExactly } from '#client/money.ts'
import { findRecipient } from '#client/recipient.ts'
import { runTransaction, type Build, type Report } from '#client/transactions/run.ts'
import { call } from '#protocol/chain/call.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'

export const transferInput = z.object({ recipient: textInput(200), amount: amountInput })

type Input = z.infer<typeof transferInput>

export const transferTransaction =
  ({ recipient, amount }: Input): Build =>
  async ({ member, chain }) => {
    const { address } = await findRecipient(chain, recipient)
    if (address === member.address) throw new AppError('OwnAccount', t`That is your own account.`)
    const [{ data }, minimum] = await Promise.all([
      chain.read('system.account', address),
      chain.constant('balances.existentialDeposit'),
    ])
    if (data.free + data.reserved + amount < minimum)
      throw new AppError(
        'TooLittle',
        t`This account is empty, and takes at least ${formatJoy(minimum, 'ceil')} to open.`,
      )
    return { call: call('balances.transferKeepAlive', { dest: address, value: amount }), payment: amount }
  }

export async function transfer(input: Input, report: Report): Promise<void> {
  await runTransaction(report, transferTransaction(input))
  showToast(t`You sent ${formatJoyExactly(input.amount)} to ${input.recipient}.`)
}
