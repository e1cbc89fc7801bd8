import { keyExtractPath, keyFromPath, sr25519PairFromSeed, sr25519Sign } from '@polkadot/util-crypto'
import type { Keypair } from '@polkadot/util-crypto/types'
import { toAddress, type Address } from '../address.ts'

/** Twelve words' worth. */
export const ENTROPY_BYTES = 16

/** How many stakes a password account can hold beside the one in its own account. It may rise, and must never fall. */
const STAKING_ACCOUNTS = 10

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
const asKey = (pair: Keypair): Key => ({
  address: toAddress(pair.publicKey),
  sign: (message) => sr25519Sign(message, pair),
})

export const keyOf = async (entropy: Uint8Array): Promise<Key> => asKey(await pairOf(entropy))

/** An account holds one stake, so further ones go to `<phrase>//staking//0`, `//1` and so on, which any wallet can derive. */
export async function stakingKeysOf(entropy: Uint8Array): Promise<Key[]> {
  const pair = await pairOf(entropy)
  return Array.from({ length: STAKING_ACCOUNTS }, (_, number) =>
    asKey(keyFromPath(pair, keyExtractPath(`//staking//${number}`).path, 'sr25519')),
  )
}
