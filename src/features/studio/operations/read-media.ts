import { createStore, type StoreApi } from 'zustand'
import { AppError } from '#client/errors.ts'
import { hashFile, type ReadFile } from '#client/uploads/hash-file.ts'
import { media } from '#client/workers.ts'
import { formatBytes } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import type { MediaInfo, MediaRefusal } from '#workers/media/types.ts'

/** The chain's limit for one file. */
const MAX_BYTES = 60 * 1024 ** 3

/** Every hash has this length, so a price can be exact before the real one is known. */
const STAND_IN_HASH = 'g'.repeat(46)

export type ReadMedia = ReadFile & { info: MediaInfo }

/** A playable file, which is being hashed while the member fills in the form. */
export interface ChosenMedia {
  file: File
  info: MediaInfo
  hashing: StoreApi<{ fraction: number; hash?: string; error?: string }>
  /** Only for showing the cost. */
  forPricing: ReadMedia
  whenRead: () => Promise<ReadMedia>
}

function explainRefusal(file: string, { refusal, name = '' }: MediaRefusal): string {
  const remedy = t`Convert it to MP4 with H.264, or to WebM.`
  switch (refusal) {
    case 'NotMedia':
      return name
        ? t`“${file}” is a ${name} file, not video or audio.`
        : t`“${file}” is not a video or audio file that browsers can play. Choose an MP4 or WebM file.`
    case 'Container':
      return t`“${file}” is in the ${name} format, which browsers do not play. ${remedy}`
    case 'Codec':
      return t`“${file}” is encoded with ${name || t`a codec`}, which common browsers do not play. ${remedy}`
    case 'Damaged':
      return t`“${file}” is damaged or unfinished, and will not play. Export it again.`
    case 'CutShort':
      return t`The end of “${file}” is missing. Wait until it is fully copied or exported, and choose it again.`
  }
}

/** Looks at a file before anything is paid for it. */
export async function readMedia(file: File): Promise<ChosenMedia> {
  if (!file.size) throw new AppError('EmptyFile', t`“${file.name}” is empty.`)
  if (file.size > MAX_BYTES)
    throw new AppError(
      'FileTooLarge',
      t`“${file.name}” has ${formatBytes(file.size)}; the network takes at most ${formatBytes(MAX_BYTES)}.`,
    )
  const info = await (await media.open()).probe(file)
  if ('refusal' in info) throw new AppError('NotPlayable', explainRefusal(file.name, info))

  const gone = t`“${file.name}” can no longer be read. It may have been moved or changed; choose it again.`
  const hashing: ChosenMedia['hashing'] = createStore(() => ({ fraction: 0 }))
  const hashed = hashFile(file, (fraction) => hashing.setState({ fraction }))
  hashed.then(
    ({ hash }) => hashing.setState({ hash }),
    () => hashing.setState({ error: gone }),
  )

  async function whenRead(): Promise<ReadMedia> {
    try {
      const read = await hashed
      // Fails if the file is no longer as it was when it was chosen.
      await file.slice(0, 1).arrayBuffer()
      return { ...read, info: info as MediaInfo }
    } catch (cause) {
      throw new AppError('FileGone', gone, { cause })
    }
  }
  return { file, info, hashing, forPricing: { file, info, size: file.size, hash: STAND_IN_HASH }, whenRead }
}

/** Null for sound alone, or where this browser cannot decode the picture. */
export async function takeFrame(file: Blob, seconds: number): Promise<ReadFile | null> {
  const frame = await (await media.open()).frameAt(file, seconds)
  return frame && hashFile(frame)
}
