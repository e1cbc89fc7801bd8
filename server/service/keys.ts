import { Keyring } from '@polkadot/keyring'
import type { KeyringPair } from '@polkadot/keyring/types'
import { ed25519PairFromString } from '@polkadot/util-crypto'
import type { Keypair } from '@polkadot/util-crypto/types'
import { SS58_PREFIX } from '#protocol/address.ts'
import { SetupError } from './errors.ts'

/** The sr25519 key for a phrase, a hex seed or a derivation such as `//Alice`. */
export const keyFromUri = (secretUri: string): KeyringPair =>
  new Keyring({ type: 'sr25519', ss58Format: SS58_PREFIX }).addFromUri(secretUri)

/** Secrets come from the environment, where other users cannot read them as they can a command line. */
export function keyFromEnvironment(variable: string): KeyringPair | undefined {
  const uri = process.env[variable]?.trim()
  try {
    return uri ? keyFromUri(uri) : undefined
  } catch {
    // The library's error may quote the secret.
    throw new SetupError(`${variable} is not a recovery phrase, a hex seed or a derivation such as //Alice.`)
  }
}

/** The key is derived as Orion derives it from `APP_PRIVATE_KEY`, so an app can move here with its secret. */
export const appKeyFromEnvironment = (): Keypair | undefined =>
  process.env.APP_KEY ? ed25519PairFromString(process.env.APP_KEY) : undefined
