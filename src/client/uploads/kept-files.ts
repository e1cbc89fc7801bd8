/** Pictures and subtitles are made in the page, so after a reload nobody could choose them again. They are kept, by hash. */
import { localStore } from '../local-store.ts'
import type { ReadFile } from './hash-file.ts'

const kept = localStore<Blob>('kept-files', { keepDays: 30 })

/** Call before paying. A `File` is on the member's disk already, and is not copied. */
export async function keepFiles(files: ReadFile[]): Promise<void> {
  for (const { file, hash } of files) if (!(file instanceof File)) await kept.set(hash, file)
}

export const findKeptFile = (hash: string): Promise<Blob | undefined> => kept.get(hash)
