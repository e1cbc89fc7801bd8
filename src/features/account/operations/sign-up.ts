import * as z from 'zod/mini'
import { enterAccount } from '#client/account.ts'
import { handleInput } from '#client/handle.ts'
import type { Report } from '#client/transactions/run.ts'
import { wallet } from '#client/workers.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { markUnsaved } from '../unsaved-phrases.ts'
import { askFaucet } from './ask-faucet.ts'
import { sendFirstLink } from './confirm-email.ts'
import { emailInput, newPasswordInput } from './inputs.ts'
import { membershipsOf, waitForMembership } from './memberships.ts'
import { ensureStrong } from './rate-password.ts'

export const signUpInput = z.object({
  email: emailInput,
  password: newPasswordInput,
  handle: handleInput,
  captchaToken: z.optional(z.string()),
})

export type SignUpInput = z.infer<typeof signUpInput>

/** Safe to repeat after a failure at any step: the wallet keeps the key, and the key finds its membership. */
export async function signUp({ email, password, handle, captchaToken }: SignUpInput, report: Report): Promise<void> {
  report(t`Making your key…`)
  const [keys] = await Promise.all([wallet.open(), ensureStrong(password, [email, handle])])
  const address = await keys.beginSignUp({ email, password }, handle)
  markUnsaved(address)

  report(t`Creating your membership…`)
  if (!(await membershipsOf(address)).length) await askFaucet(address, handle, captchaToken)
  const member = await waitForMembership(address)

  report(t`Signing in…`)
  await keys.finishSignUp(member.id)
  await enterAccount()
  sendFirstLink()
  showToast(
    member.handle === handle
      ? t`Welcome, ${handle}!`
      : t`Welcome! You have the handle ${member.handle}, from your earlier attempt.`,
  )
}
