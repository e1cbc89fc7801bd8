import { enterAccount } from '#client/account.ts'
import { authApi } from '#client/auth-api.ts'
import type { ExtensionAccount, ExtensionKey } from '#client/extension.ts'
import type { Report } from '#client/transactions/run.ts'
import { AccountError, nullOn } from '#protocol/account-error.ts'
import { normaliseEmail } from '#protocol/auth.ts'
import { t } from '#ui/text.ts'
import { sendFirstLink } from './confirm-email.ts'
import { membershipsOf, type Membership } from './memberships.ts'

export interface Choice extends ExtensionAccount {
  memberships: Membership[]
}

/** Every account of every extension, those with a membership first. */
export async function extensionChoices(): Promise<Choice[]> {
  const accounts = await (await import('#client/extension.ts')).extensionAccounts()
  const all = await membershipsOf(...accounts.map(({ address }) => address))
  return accounts
    .map((one) => ({ ...one, memberships: all.filter(({ controllerAccount }) => controllerAccount === one.address) }))
    .sort((a, b) => Math.sign(b.memberships.length) - Math.sign(a.memberships.length))
}

/** False if the key has no account at this gateway yet. */
export async function signInWithExtension(key: ExtensionKey, report: Report): Promise<boolean> {
  report(t`Approve it in your extension…`)
  const { logInWithExtension } = await import('#client/extension.ts')
  if ((await logInWithExtension(key).catch(nullOn('NoAccount'))) === null) return false
  await enterAccount(key.extension)
  return true
}

export async function registerExtension(
  key: ExtensionKey,
  { email, memberId }: { email: string; memberId: string },
  report: Report,
): Promise<void> {
  report(t`Approve it in your extension…`)
  const [api, { requestSigner }] = [authApi(), await import('#client/extension.ts')]
  await api.visit()
  const request = await api.sign(requestSigner(key), {
    action: 'createAccount',
    email: normaliseEmail(email),
    memberId,
  })
  // An earlier attempt may have got this far, so a refusal counts only if the key then cannot sign in.
  const refusal = await api.post('/account', request).then(
    () => null,
    (error: Error) => error,
  )
  if (!(await signInWithExtension(key, report))) throw refusal ?? new AccountError('NoAccount')
  sendFirstLink()
}
