import { createContentHasher } from '#protocol/content-hash.ts'

const CHUNK_BYTES = 4 * 1024 * 1024

/** The next chunk is read while this one is hashed. */
export async function hashBlob(file: Blob, onProgress?: (fraction: number) => void): Promise<string> {
  const hasher = await createContentHasher()
  const read = (offset: number): Promise<ArrayBuffer> => file.slice(offset, offset + CHUNK_BYTES).arrayBuffer()
  let [next, percent] = [read(0), 0]
  for (let offset = 0; offset < file.size; offset += CHUNK_BYTES) {
    const chunk = await next
    if (offset + CHUNK_BYTES < file.size) next = read(offset + CHUNK_BYTES)
    hasher.update(new Uint8Array(chunk))
    const reached = Math.floor((offset / file.size) * 100)
    if (reached > percent) onProgress?.((percent = reached) / 100)
  }
  return hasher.digest()
}
