import { enterAccount, fetchAccount } from '#client/account.ts'
import { authApi } from '#client/auth-api.ts'
import { AppError } from '#client/errors.ts'
import { wallet } from '#client/workers.ts'
import { AccountError } from '#protocol/account-error.ts'
import type { Address } from '#protocol/address.ts'
import { normaliseEmail } from '#protocol/auth.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import type { Credentials, PhraseFault, Wallet } from '#workers/wallet/types.ts'
import { markSaved } from '../unsaved-phrases.ts'
import { sendFirstLink } from './confirm-email.ts'
import { membershipsOf } from './memberships.ts'
import { ensureStrong } from './rate-password.ts'

/** Whose key it is. `email` is null if the key has memberships but no account here. */
export interface Recovered {
  address: Address
  email: string | null
  memberships: { id: string; handle: string }[]
}

const MAX_BACKUP_BYTES = 100_000

/** The words of a phrase however it was written down: in capitals, numbered, with commas, or one to a line. */
export const wordsIn = (text: string): string[] =>
  text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\p{Cf}/gu, '')
    .match(/\p{L}+/gu) ?? []

function explainFault(fault: PhraseFault, words: string[]): string {
  if (fault.kind === 'unknown word')
    return t`Word ${fault.position + 1}, “${words[fault.position]!}”, is not one that phrases use. Check its spelling.`
  if (fault.kind === 'length') return t`A phrase has 12, 15, 18, 21 or 24 words, and this has ${words.length}.`
  return t`These words do not make a phrase. One of them is wrong, or they are out of order.`
}

async function recover(source: Parameters<Wallet['beginRecovery']>[0]): Promise<Recovered> {
  const { address, hasAccount } = await (await wallet.open()).beginRecovery(source)
  if (hasAccount) {
    // Whoever walks away from the next step leaves no session behind.
    const { account, member } = await fetchAccount().finally(() => authApi().post('/logout'))
    return { address, email: account.email, memberships: [member] }
  }
  const memberships = await membershipsOf(address)
  if (!memberships.length)
    throw new AppError('NoMembership', t`That key (${address}) belongs to no member of this network.`)
  return { address, email: null, memberships }
}

export async function recoverFromPhrase(phrase: string): Promise<Recovered> {
  const words = wordsIn(phrase)
  const fault = await (await wallet.open()).checkPhrase(words)
  if (fault) throw new AppError('NotAPhrase', explainFault(fault, words))
  return recover({ words })
}

export async function recoverFromFile(file: File | undefined, password: string): Promise<Recovered> {
  if (!file) throw new AppError('NoFile', t`Choose your backup file.`)
  if (file.size > MAX_BACKUP_BYTES) throw new AccountError('NotABackup')
  return recover({ file: new Uint8Array(await file.arrayBuffer()), password })
}

export async function setNewPassword(
  recovered: Recovered,
  { password, memberId, ...typed }: Credentials & { memberId: string },
): Promise<void> {
  const email = recovered.email ?? normaliseEmail(typed.email)
  await ensureStrong(password, [email, ...recovered.memberships.map(({ handle }) => handle)])
  await (await wallet.open()).finishRecovery({ email, password }, memberId)
  markSaved(recovered.address)
  await enterAccount()
  if (!recovered.email) sendFirstLink()
  showToast(t`Your new password is set.`)
}
