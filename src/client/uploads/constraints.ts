/** Whether a storage node would take a file, by the constraints that it publishes. */
import { findBreach, type Breach, type Constraints, type Purpose } from '#protocol/upload-constraints.ts'
import { formatBytes } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import { AppError } from '../errors.ts'
import type { Offered } from './state.ts'

const NAMES: Record<Purpose, () => string> = {
  video: () => t`video`,
  thumbnail: () => t`thumbnail`,
  subtitles: () => t`subtitle file`,
  avatar: () => t`avatar`,
  cover: () => t`cover`,
  picture: () => t`picture`,
}

/** `video/mp4` is “MP4”, and `image/*` is “any image”. */
function nameOfType(type: string): string {
  const [kind = '', format = ''] = type.split('/')
  return format === '*' ? t`any ${kind}` : format.replace(/^x-/, '').toUpperCase()
}

function inWords(breach: Breach, { file, purpose }: Offered): string {
  const what = purpose ? NAMES[purpose]() : t`file`
  if ('maximumSize' in breach)
    return t`This ${what} has ${formatBytes(file.size)}, and the storage nodes take at most ${formatBytes(breach.maximumSize)}.`
  if (!breach.allowedTypes.length) return t`The storage nodes take no ${what} at the moment.`
  return t`The storage nodes do not take this kind of ${what}. They take: ${breach.allowedTypes.map(nameOfType).join(', ')}.`
}

export async function ensureWithin(constraints: Constraints, offered: Offered): Promise<void> {
  const { file, purpose } = offered
  const { HEAD_BYTES, mediaTypeOf } = await import('#protocol/media-type.ts')
  const type = await mediaTypeOf(new Uint8Array(await file.slice(0, HEAD_BYTES).arrayBuffer()))
  const breach = findBreach(constraints, { purpose, type, size: file.size })
  if (breach) throw new AppError('FileNotTaken', inWords(breach, offered))
}
