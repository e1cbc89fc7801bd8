import { AccountError, isProblem } from '#protocol/account-error.ts'
import type { AuthClient } from '#protocol/auth-client.ts'
import { normaliseEmail, type EncryptionArtifacts } from '#protocol/auth.ts'
import { randomBytes, sealEntropy, unsealEntropy } from '#protocol/wallet/cipher.ts'
import { ENTROPY_BYTES, keyOf } from '#protocol/wallet/key.ts'
import { entropyOf, findArtifacts } from './passwords.ts'
import type { Session } from './session.ts'
import type { SignUp } from './types.ts'
import type { Vault } from './vault.ts'

/** The key of the unfinished sign-up, if there is one and this password opens it. */
export async function unfinishedEntropy(vault: Vault, password: string): Promise<Uint8Array | null> {
  const kept = await vault.get('sign-up.v1')
  return kept ? entropyOf(kept.address, unsealEntropy(kept.artifacts, { email: kept.email, password })) : null
}

export function createSignUp(api: AuthClient, vault: Vault, session: Session): SignUp {
  let begun: { entropy: Uint8Array; email: string; artifacts: EncryptionArtifacts; isRegistered: boolean } | null = null

  /** The key of an earlier attempt may have a membership already, so it is never replaced unasked. */
  async function entropyFor(password: string): Promise<Uint8Array> {
    const earlier = begun?.entropy ?? (await unfinishedEntropy(vault, password))
    if (!earlier && (await vault.get('sign-up.v1'))) throw new AccountError('OtherSignUpUnfinished')
    return earlier ?? randomBytes(ENTROPY_BYTES)
  }

  async function abandonSignUp(): Promise<void> {
    begun = null
    await vault.set('sign-up.v1', null)
  }

  return {
    abandonSignUp,

    async unfinishedSignUp() {
      const kept = await vault.get('sign-up.v1')
      return kept ? { email: kept.email, handle: kept.handle } : null
    },

    /** What would stop the last step is found out here, before a handle is spent. */
    async beginSignUp({ email: typed, password }, handle) {
      const credentials = { email: normaliseEmail(typed), password }
      const { email } = credentials
      await api.visit()
      const entropy = await entropyFor(password)
      const [{ address }, artifacts] = await Promise.all([keyOf(entropy), sealEntropy(entropy, credentials)])
      const registered = await findArtifacts(api, artifacts.id, email)
      if (registered && !(await entropyOf(address, unsealEntropy(registered, credentials))))
        throw new AccountError('EmailTaken')

      await vault.set('sign-up.v1', { email, handle, address, artifacts })
      begun = { entropy, email, artifacts, isRegistered: registered !== null }
      return address
    },

    async finishSignUp(memberId) {
      if (!begun) throw new AccountError('SessionEnded')
      const { entropy, email, artifacts, isRegistered } = begun
      const action = { action: 'createAccount', email, memberId, encryptionArtifacts: artifacts } as const
      try {
        if (!isRegistered) await api.post('/account', await api.sign(await keyOf(entropy), action))
      } catch (error) {
        // An earlier attempt got through, with another e-mail or password. The key is safe under those.
        if (isProblem(error, 'MemberTaken', 'AddressTaken')) await abandonSignUp()
        throw error
      }
      await session.start(entropy)
      await abandonSignUp()
    },
  }
}
