import { sr25519PairFromSeed, sr25519Sign } from '@polkadot/util-crypto'
import type { Keypair } from '@polkadot/util-crypto/types'
import { toAddress, type Address } from '../address.ts'

/** Twelve words' worth. */
export const ENTROPY_BYTES = 16

export interface Key {
  address: Address
  sign: (message: Uint8Array) => Uint8Array
}

/** Substrate stretches a phrase's entropy, not its words as BIP-39 has it. */
export async function miniSecretOf(entropy: Uint8Array): Promise<Uint8Array> {
  const material = await crypto.subtle.importKey('raw', new Uint8Array(entropy), 'PBKDF2', false, ['deriveBits'])
  const params = { name: 'PBKDF2', hash: 'SHA-512', salt: new TextEncoder().encode('mnemonic'), iterations: 2048 }
  return new Uint8Array(await crypto.subtle.deriveBits(params, material, 256))
}

/** The sr25519 pair, with no derivation path. */
export const pairOf = async (entropy: Uint8Array): Promise<Keypair> => sr25519PairFromSeed(await miniSecretOf(entropy))

/** The pair's secret half stays inside `sign`. */
export async function keyOf(entropy: Uint8Array): Promise<Key> {
  const pair = await pairOf(entropy)
  return { address: toAddress(pair.publicKey), sign: (message) => sr25519Sign(message, pair) }
}
