import { cryptoWaitReady } from '@polkadot/util-crypto'
import { normaliseEmail, type EncryptionArtifacts, type SessionArtifacts } from '#protocol/auth.ts'
import {
  decrypt,
  encrypt,
  lookupIdOf,
  newSessionKey,
  randomBytes,
  sealEntropy,
  unsealEntropy,
} from '#protocol/wallet/cipher.ts'
import { ENTROPY_BYTES, keyOf, type Key } from '#protocol/wallet/key.ts'
import { AuthApi } from './auth-api.ts'
import { WalletError } from './errors.ts'
import { signTransaction } from './transactions.ts'
import type { Credentials, Wallet, WalletConfig } from './types.ts'
import type { Vault } from './vault.ts'

/** The cipher has no MAC, so a wrong key shows as an error or as the wrong address. */
async function entropyOf(address: string, decrypting: Promise<Uint8Array>): Promise<Uint8Array | null> {
  const entropy = await decrypting.catch(() => null)
  return entropy && (await keyOf(entropy)).address === address ? entropy : null
}

export async function createWallet(config: WalletConfig, vault: Vault): Promise<Wallet> {
  await cryptoWaitReady()
  const api = new AuthApi(config)
  let unlocked: Key | null = null
  let signingUp: { entropy: Uint8Array; email: string; artifacts: EncryptionArtifacts } | null = null

  async function startSession(entropy: Uint8Array): Promise<void> {
    const key = await keyOf(entropy)
    const sessionKey = newSessionKey()
    await api.post('/login', api.sign(key, { action: 'login' }))
    await api.post('/session-artifacts', sessionKey)
    await vault.set('session.v1', { address: key.address, encryptedSeed: await encrypt(entropy, sessionKey) })
    unlocked = key
  }

  async function resumeSession(): Promise<Key | null> {
    const kept = await vault.get('session.v1')
    const sessionKey = kept && (await api.get<SessionArtifacts>('/session-artifacts'))
    const entropy = kept && sessionKey && (await entropyOf(kept.address, decrypt(kept.encryptedSeed, sessionKey)))
    return entropy ? keyOf(entropy) : null
  }

  /** A membership may already have been given to the key of an earlier attempt, so that key is used again. */
  async function interruptedSignUp({ password }: Credentials): Promise<Uint8Array | null> {
    const kept = await vault.get('sign-up.v1')
    return kept ? entropyOf(kept.address, unsealEntropy(kept.artifacts, { email: kept.email, password })) : null
  }

  async function fetchEntropy(credentials: Credentials): Promise<Uint8Array | null> {
    const query = new URLSearchParams({ id: await lookupIdOf(credentials), email: credentials.email.trim() })
    const artifacts = await api.get<EncryptionArtifacts>(`/artifacts?${query}`)
    return artifacts && unsealEntropy(artifacts, credentials).catch(() => null)
  }

  return {
    async beginSignUp(typed) {
      const credentials = { ...typed, email: normaliseEmail(typed.email) }
      const entropy = signingUp?.entropy ?? (await interruptedSignUp(credentials)) ?? randomBytes(ENTROPY_BYTES)
      const { address } = await keyOf(entropy)
      const sealed = { email: credentials.email, artifacts: await sealEntropy(entropy, credentials) }
      await vault.set('sign-up.v1', { ...sealed, address })
      signingUp = { ...sealed, entropy }
      return address
    },

    async finishSignUp(memberId) {
      if (!signingUp) throw new WalletError('SessionEnded')
      const { entropy, email, artifacts } = signingUp
      await api.post('/anonymous-auth')
      await api.post(
        '/account',
        api.sign(await keyOf(entropy), { action: 'createAccount', email, memberId, encryptionArtifacts: artifacts }),
      )
      signingUp = null
      await vault.set('sign-up.v1', null)
      await startSession(entropy)
    },

    /** Atlas derives the key from the e-mail as it was typed, so that spelling is tried too. */
    async signIn({ email, password }) {
      for (const spelling of new Set([normaliseEmail(email), email.trim()])) {
        const entropy = await fetchEntropy({ email: spelling, password })
        if (entropy) return startSession(entropy)
      }
      throw new WalletError('WrongCredentials')
    },

    /** The key is gone from this browser even if the gateway cannot be told. */
    async signOut() {
      unlocked = null
      await vault.set('session.v1', null)
      await api.post('/logout').catch(() => {})
    },

    async signTransaction(payload) {
      unlocked ??= await resumeSession()
      if (unlocked?.address !== payload.address) throw new WalletError('SessionEnded')
      return signTransaction(unlocked, payload)
    },
  }
}
