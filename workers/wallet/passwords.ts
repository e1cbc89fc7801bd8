/** From an e-mail and a password to the entropy that the gateway keeps under them. */
import { AccountError } from '#protocol/account-error.ts'
import type { AuthClient } from '#protocol/auth-client.ts'
import { normaliseEmail, type EncryptionArtifacts } from '#protocol/auth.ts'
import { lookupIdOf, unsealEntropy } from '#protocol/wallet/cipher.ts'
import { keyOf } from '#protocol/wallet/key.ts'
import type { Credentials } from './types.ts'

/** The cipher has no MAC, so a wrong key shows as an error or as the wrong address. */
export async function entropyOf(address: string, decrypting: Promise<Uint8Array>): Promise<Uint8Array | null> {
  const entropy = await decrypting.catch(() => null)
  return entropy && (await keyOf(entropy)).address === address ? entropy : null
}

export function findArtifacts(api: AuthClient, id: string, email: string): Promise<EncryptionArtifacts | null> {
  return api.find(`/artifacts?${new URLSearchParams({ id, email })}`)
}

/** Keyboards differ in whether an accent is a character of its own, so each form of the password is tried. */
async function fetchEntropy(api: AuthClient, emails: string[], typed: string): Promise<Uint8Array | null> {
  for (const password of new Set([typed, typed.normalize('NFC'), typed.normalize('NFD')])) {
    for (const email of new Set(emails)) {
      const artifacts = await findArtifacts(api, await lookupIdOf({ email, password }), email)
      const entropy = artifacts && (await unsealEntropy(artifacts, { email, password }).catch(() => null))
      if (entropy) return entropy
    }
  }
  return null
}

/** Atlas makes the key from the e-mail as it was typed at sign-up, where a phone may have capitalised it. */
export function entropyForSignIn(api: AuthClient, { email, password }: Credentials): Promise<Uint8Array | null> {
  const usual = normaliseEmail(email)
  return fetchEntropy(api, [usual, email.trim(), usual.charAt(0).toUpperCase() + usual.slice(1)], password)
}

/** For a member who is signed in, and whose e-mail is therefore known as it was registered. */
export async function confirmPassword(api: AuthClient, { email, password }: Credentials): Promise<Uint8Array> {
  const entropy = await fetchEntropy(api, [email], password)
  if (!entropy) throw new AccountError('WrongPassword')
  return entropy
}
