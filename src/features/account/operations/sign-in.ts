import * as z from 'zod/mini'
import { enterAccount } from '#client/account.ts'
import type { Report } from '#client/transactions/run.ts'
import { wallet } from '#client/workers.ts'
import { t } from '#ui/text.ts'
import { currentPasswordInput, emailInput } from './inputs.ts'

export const signInInput = z.object({ email: emailInput, password: currentPasswordInput })

export async function signIn(credentials: z.infer<typeof signInInput>, report: Report): Promise<void> {
  report(t`Signing in…`)
  await (await wallet.open()).signIn(credentials)
  await enterAccount()
}
