import * as z from 'zod/mini'
import { loadAccount } from '#client/account.ts'
import { AppError } from '#client/errors.ts'
import { currentAccount, useSession } from '#client/session.ts'
import { wallet } from '#client/workers.ts'
import { normaliseEmail } from '#protocol/auth.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { currentPasswordInput, emailInput } from './inputs.ts'
import { credentialsWith, postSigned } from './own-key.ts'

/** A member whose key is in an extension has no password. */
export const changeEmailInput = z.object({ email: emailInput, password: z.optional(currentPasswordInput) })

/** The gateway wants the key sealed anew, which only the password can do. */
function explainRefusal(error: Error): never {
  if (!error.message.includes('newArtifacts')) throw error
  throw new AppError('HasPassword', t`This account also has a password. Sign in with that to change its e-mail.`)
}

export async function changeEmail(input: z.infer<typeof changeEmailInput>): Promise<void> {
  const [{ extension }, gatewayAccountId] = [useSession.getState(), currentAccount().id]
  const email = normaliseEmail(input.email)
  if (extension)
    await postSigned(extension, '/change-email', { action: 'changeEmail', gatewayAccountId, email }).catch(
      explainRefusal,
    )
  else await (await wallet.open()).changeEmail(credentialsWith(input.password), gatewayAccountId, email)
  await loadAccount()
  showToast(t`From now on you sign in as ${email}.`)
}
