import { AccountError, isProblem, nullOn } from '#protocol/account-error.ts'
import type { AuthClient } from '#protocol/auth-client.ts'
import type { SessionArtifacts } from '#protocol/auth.ts'
import { decrypt, encrypt, newSessionKey } from '#protocol/wallet/cipher.ts'
import { keyOf } from '#protocol/wallet/key.ts'
import { entropyOf } from './passwords.ts'
import type { Vault } from './vault.ts'

/** Keeps the wallet open without the password, for as long as the gateway keeps the session. */
export class Session {
  readonly #api: AuthClient
  readonly #vault: Vault
  #held: { entropy: Uint8Array; cipherKey: string } | null = null

  constructor(api: AuthClient, vault: Vault) {
    this.#api = api
    this.#vault = vault
  }

  /** Signs in, and returns the account's id. */
  async start(entropy: Uint8Array): Promise<string> {
    const key = await keyOf(entropy)
    const sessionKey = newSessionKey()
    const open = async (): Promise<string> => {
      const accountId = await this.#api.logIn(key)
      await this.#api.post('/session-artifacts', sessionKey).catch((error: unknown) => {
        throw isProblem(error, 'SessionEnded') ? new AccountError('CookiesBlocked') : error
      })
      return accountId
    }
    // Orion gives a browser its live session again, and that one has a key already.
    const accountId = await open().catch(async (error: unknown) => {
      if (!isProblem(error, 'SessionInUse')) throw error
      await this.#api.post('/logout')
      return open()
    })
    await this.#vault.set('session.v1', { address: key.address, encryptedSeed: await encrypt(entropy, sessionKey) })
    this.#held = { entropy, cipherKey: sessionKey.cipherKey }
    return accountId
  }

  /**
   * The gateway is asked each time, so a session that was ended from elsewhere signs nothing more.
   * While the gateway is out of reach, an open wallet stays open.
   */
  async entropy(): Promise<Uint8Array> {
    try {
      const sessionKey = await this.#api.find<SessionArtifacts>('/session-artifacts').catch(nullOn('SessionEnded'))
      if (sessionKey?.cipherKey !== this.#held?.cipherKey) this.#held = sessionKey && (await this.#resume(sessionKey))
    } catch (error) {
      if (!this.#held || !isProblem(error, 'GatewayUnreachable', 'TooManyAttempts')) throw error
    }
    if (!this.#held) throw new AccountError('SessionEnded')
    return this.#held.entropy
  }

  async lock(): Promise<void> {
    this.#held = null
    await this.#vault.set('session.v1', null)
  }

  async #resume(sessionKey: SessionArtifacts): Promise<{ entropy: Uint8Array; cipherKey: string } | null> {
    const kept = await this.#vault.get('session.v1')
    const entropy = kept && (await entropyOf(kept.address, decrypt(kept.encryptedSeed, sessionKey)))
    return entropy ? { entropy, cipherKey: sessionKey.cipherKey } : null
  }
}
