import * as z from 'zod/mini'
import { currentAccount, currentMember, SIGNED_OUT, useSession } from '#client/session.ts'
import { wallet } from '#client/workers.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { markSaved } from '../unsaved-phrases.ts'
import { currentPasswordInput, tickInput } from './inputs.ts'
import { credentialsWith, postSigned } from './own-key.ts'

export const deleteAccountInput = z.object({ isUnderstood: tickInput, password: z.optional(currentPasswordInput) })

export async function deleteAccount({ password }: z.infer<typeof deleteAccountInput>): Promise<void> {
  const [{ extension }, gatewayAccountId] = [useSession.getState(), currentAccount().id]
  if (extension) await postSigned(extension, '/delete-account', { action: 'deleteAccount', gatewayAccountId })
  else await (await wallet.open()).deleteAccount(credentialsWith(password), gatewayAccountId)
  markSaved(currentMember().address)
  useSession.setState(SIGNED_OUT)
  showToast(t`Your account is deleted.`)
}
