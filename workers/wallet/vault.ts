import { createStore, del, get, set } from 'idb-keyval'
import type { EncryptionArtifacts } from '#protocol/auth.ts'

/** What the wallet keeps in the browser. Both are ciphertext. A new shape gets a new name. */
export interface Kept {
  /** The entropy under the session's key, which the gateway holds and forgets when the session ends. */
  'session.v1': { address: string; encryptedSeed: string }
  /** The entropy under the password, from before the faucet is asked until the gateway has the account. */
  'sign-up.v1': { email: string; handle: string; artifacts: EncryptionArtifacts; address: string }
}

export interface Vault {
  get: <K extends keyof Kept>(name: K) => Promise<Kept[K] | undefined>
  set: <K extends keyof Kept>(name: K, value: Kept[K] | null) => Promise<void>
}

/** Where the browser blocks storage, nothing is kept, and the wallet works until the tab closes. */
export function browserVault(): Vault {
  const store = createStore('tributary-wallet', 'kept')
  async function tolerant<T>(work: () => Promise<T>): Promise<T | undefined> {
    try {
      return await work()
    } catch {
      return undefined
    }
  }
  return {
    get: (name) => tolerant(() => get(name, store)),
    set: (name, value) => tolerant(() => (value ? set(name, value, store) : del(name, store))),
  }
}
