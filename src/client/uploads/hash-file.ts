import { proxy } from 'comlink'
import type { HashedFile } from '#protocol/publishing.ts'
import { media } from '../workers.ts'

export type ReadFile = HashedFile & { file: Blob }

export async function hashFile(file: Blob, onProgress: (fraction: number) => void = () => {}): Promise<ReadFile> {
  return { file, size: file.size, hash: await (await media.open()).hash(file, proxy(onProgress)) }
}
