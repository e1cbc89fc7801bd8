import { createHmac } from 'node:crypto'
import type { KeyringPair } from '@polkadot/keyring/types'
import { toHex } from '#protocol/bytes.ts'
import { ENTROPY_BYTES, miniSecretOf } from '#protocol/wallet/key.ts'
import { keyFromUri } from '#server/service/keys.ts'

export interface LocalAccount {
  /** What a password wallet for this account holds. */
  entropy: Uint8Array
  key: KeyringPair
}

export type Accounts = (name: string) => Promise<LocalAccount>

/** A local network's own accounts, by name. No two networks share a key. */
export const accountsOf =
  (secret: string): Accounts =>
  async (name) => {
    const entropy = createHmac('sha256', secret).update(name).digest().subarray(0, ENTROPY_BYTES)
    return { entropy, key: keyFromUri(toHex(await miniSecretOf(entropy))) }
  }
