import { loadAccount } from '#client/account.ts'
import { authApi } from '#client/auth-api.ts'
import { currentAccount, useSession } from '#client/session.ts'
import { nullOn } from '#protocol/account-error.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'

const requestLink = (): Promise<unknown> =>
  authApi().post('/request-email-confirmation-token', { email: currentAccount().email })

/** A new account works without it, and its settings offer another link. */
export const sendFirstLink = (): void => void requestLink().catch(() => {})

export async function sendLinkAgain(): Promise<void> {
  if (await requestLink().catch(nullOn('EmailConfirmed')))
    showToast(t`A link is on its way to ${currentAccount().email}.`)
  else await loadAccount()
}

/** A link works once, and its page may be shown again. */
const accepted = new Set<string>()

/** False if the link has expired or has been used. */
export async function confirmEmail(token: string): Promise<boolean> {
  if (token && (await authApi().post('/confirm-email', { token }).catch(nullOn('LinkExpired')))) accepted.add(token)
  if (useSession.getState().member) await loadAccount().catch(() => {})
  return accepted.has(token)
}
