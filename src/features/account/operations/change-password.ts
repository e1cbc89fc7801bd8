import * as z from 'zod/mini'
import { currentAccount, currentMember } from '#client/session.ts'
import { wallet } from '#client/workers.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { currentPasswordInput, newPasswordInput } from './inputs.ts'
import { credentialsWith } from './own-key.ts'
import { ensureStrong } from './rate-password.ts'

export const changePasswordInput = z.object({ password: currentPasswordInput, newPassword: newPasswordInput })

export async function changePassword({ password, newPassword }: z.infer<typeof changePasswordInput>): Promise<void> {
  const { id, email } = currentAccount()
  await ensureStrong(newPassword, [email, currentMember().handle])
  await (await wallet.open()).changePassword(credentialsWith(password), id, newPassword)
  showToast(t`Your password is changed.`)
}
