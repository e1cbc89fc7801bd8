import { Blake3Hasher, init } from '@fuzdev/blake3_wasm'
import { base58 } from '@scure/base'
import { concatBytes } from './bytes.ts'

/** Multihash's code for BLAKE3, and the digest's length. */
const MULTIHASH_PREFIX = Uint8Array.of(0x1e, 0x20)

/** Input is copied into the hasher's memory, which never shrinks, so it goes in pieces that fit a processor's cache. */
const PIECE_BYTES = 256 * 1024

export interface ContentHasher {
  update: (chunk: Uint8Array) => void
  /** The 46 characters by which the chain and every node know the file. */
  digest: () => string
}

/** BLAKE3's reference implementation, built with SIMD. hash-wasm's has none, and a third of the speed. */
export async function createContentHasher(): Promise<ContentHasher> {
  await init()
  const blake3 = new Blake3Hasher()
  return {
    update(chunk) {
      for (let start = 0; start < chunk.length; start += PIECE_BYTES)
        blake3.update(chunk.subarray(start, start + PIECE_BYTES))
    },
    digest: () => base58.encode(concatBytes(MULTIHASH_PREFIX, blake3.finalize())),
  }
}

export async function contentHash(bytes: Uint8Array): Promise<string> {
  const hasher = await createContentHasher()
  hasher.update(bytes)
  return hasher.digest()
}
