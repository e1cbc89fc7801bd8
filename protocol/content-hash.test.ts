import { expect, test } from 'vitest'
import { contentHash, createContentHasher } from './content-hash.ts'
import vectors from './fixtures/content-hash.json'

const inputOf = (size: number) => new Uint8Array(size).map((_, i) => i % 251)

test.each(vectors.cases)('$size bytes have the hash that Colossus gives, whole or in pieces', async (vector) => {
  const bytes = inputOf(vector.size)
  const hasher = await createContentHasher()
  for (let start = 0; start < bytes.length; start += 777) hasher.update(bytes.subarray(start, start + 777))

  expect(await contentHash(bytes)).toBe(vector.contentHash)
  expect(hasher.digest()).toBe(vector.contentHash)
})
