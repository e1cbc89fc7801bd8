import { base58 } from '@scure/base'
import { createBLAKE3 } from 'hash-wasm'
import { concatBytes } from './bytes.ts'

/** Multihash's code for BLAKE3, and the digest's length. */
const MULTIHASH_PREFIX = Uint8Array.of(0x1e, 0x20)

export interface ContentHasher {
  update: (chunk: Uint8Array) => void
  /** The 46 characters by which the chain and every node know the file. */
  digest: () => string
}

export async function createContentHasher(): Promise<ContentHasher> {
  const blake3 = await createBLAKE3()
  return {
    update: (chunk) => void blake3.update(chunk),
    digest: () => base58.encode(concatBytes(MULTIHASH_PREFIX, blake3.digest('binary'))),
  }
}

export async function contentHash(bytes: Uint8Array): Promise<string> {
  const hasher = await createContentHasher()
  hasher.update(bytes)
  return hasher.digest()
}
