import { proxy } from 'comlink'
import { AppError } from '#client/errors.ts'
import { media } from '#client/workers.ts'
import type { HashedFile } from '#protocol/publishing.ts'
import { formatBytes } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import type { MediaInfo } from '#workers/media/types.ts'

/** The chain's limit for one file. */
const MAX_BYTES = 60 * 1024 ** 3

export type ReadFile = HashedFile & { file: Blob }

export interface ChosenVideo {
  name: string
  info: MediaInfo & { thumbnail: Blob | null }
  /** The video, then its thumbnail if it has one. */
  files: [ReadFile, ...ReadFile[]]
}

export async function hashFile(file: Blob, onProgress: (fraction: number) => void = () => {}): Promise<ReadFile> {
  return { file, size: file.size, hash: await (await media.open()).hash(file, proxy(onProgress)) }
}

/** Looks at a file before anything is paid for it. */
export async function readMedia(file: File, onProgress: (fraction: number) => void): Promise<ChosenVideo> {
  if (!file.size) throw new AppError('EmptyFile', t`“${file.name}” is empty.`)
  if (file.size > MAX_BYTES)
    throw new AppError(
      'FileTooLarge',
      t`“${file.name}” has ${formatBytes(file.size)}; the network takes at most ${formatBytes(MAX_BYTES)}.`,
    )
  const info = await (await media.open()).probe(file)
  if ('refusal' in info)
    throw new AppError(
      'NotMedia',
      t`“${file.name}” is not a video or audio file that browsers can play. Choose an MP4 or WebM file.`,
    )
  const thumbnail = await (await media.open()).frameAt(file, info.duration / 2)
  return {
    name: file.name,
    info: { ...info, thumbnail },
    files: [await hashFile(file, onProgress), ...(thumbnail ? [await hashFile(thumbnail)] : [])],
  }
}
