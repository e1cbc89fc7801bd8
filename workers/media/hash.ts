import { createContentHasher } from '#protocol/content-hash.ts'

const CHUNK_BYTES = 4 * 1024 * 1024

/** Not every browser can read a file into a given buffer. */
function bufferReaderOf(file: Blob): ReadableStreamBYOBReader | null {
  try {
    return file.stream().getReader({ mode: 'byob' })
  } catch {
    return null
  }
}

/** Each chunk is valid until the next. Fresh buffers would pile up faster than they are collected. */
async function* chunksOf(file: Blob): AsyncGenerator<Uint8Array> {
  const reader = bufferReaderOf(file)
  let buffer = new ArrayBuffer(CHUNK_BYTES)
  for (let offset = 0; offset < file.size;) {
    const chunk = reader
      ? (await reader.read(new Uint8Array(buffer))).value
      : new Uint8Array(await file.slice(offset, offset + CHUNK_BYTES).arrayBuffer())
    if (!chunk?.length) throw new Error('The file ended early')
    buffer = chunk.buffer
    offset += chunk.length
    yield chunk
  }
}

export async function hashBlob(file: Blob, onProgress?: (fraction: number) => void): Promise<string> {
  const hasher = await createContentHasher()
  let [hashed, percent] = [0, 0]
  for await (const chunk of chunksOf(file)) {
    hasher.update(chunk)
    hashed += chunk.length
    const reached = Math.floor((hashed / file.size) * 100)
    if (reached > percent) onProgress?.((percent = reached) / 100)
  }
  return hasher.digest()
}
