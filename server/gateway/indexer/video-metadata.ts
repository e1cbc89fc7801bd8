import type { VideoMetadata } from '#protocol/metadata/content.ts'
import type { Database } from '../db/tables.ts'
import { assetAt, languageUpdate, textUpdate, toInt } from './handler.ts'
import { find, insert, remove, update, upsert } from './rows.ts'

/** A subtitle's id holds its type and language, and an id must fit in an index. */
const MAX_ID_PART = 64

/** A list of subtitles replaces the whole set. A track that is listed again without a file keeps the one it has. */
async function applySubtitles(
  db: Database,
  videoId: string,
  meta: VideoMetadata,
  objectIds: Set<bigint>,
): Promise<void> {
  const { subtitles = [], clearSubtitles } = meta
  if (!subtitles.length && !clearSubtitles) return
  const earlier = await db.deleteFrom('VideoSubtitle').where('videoId', '=', videoId).returningAll().execute()
  if (clearSubtitles) return

  const files = new Map(earlier.map(({ id, assetId }) => [id, assetId]))
  const rows = subtitles.map(({ type, language, mimeType, newAsset }) => {
    const id = [videoId, type.slice(0, MAX_ID_PART), language.slice(0, MAX_ID_PART)].join('-')
    const assetId = assetAt(objectIds, newAsset) ?? files.get(id)
    return { id, videoId, type, language: languageUpdate(language), mimeType, assetId }
  })
  await insert(db, 'VideoSubtitle', rows)
}

/** An empty licence removes it. Any other changes the fields that it has. */
async function applyLicense(db: Database, videoId: string, { license }: VideoMetadata): Promise<void> {
  if (!license) return
  if (Object.values(license).every((value) => value === undefined)) return remove(db, 'License', videoId)
  await upsert(db, 'License', videoId, {
    code: toInt(license.code),
    attribution: textUpdate(license.attribution),
    customText: textUpdate(license.customText),
  })
}

async function applyFormat(db: Database, videoId: string, meta: VideoMetadata, mediaId?: string): Promise<void> {
  const file = mediaId ? await find(db, 'StorageDataObject', mediaId) : undefined
  if (meta.mediaType) await insert(db, 'VideoMediaMetadata', { id: videoId })
  await upsert(db, 'VideoMediaMetadata', videoId, {
    size: file && BigInt(file.size),
    pixelWidth: toInt(meta.mediaPixelWidth),
    pixelHeight: toInt(meta.mediaPixelHeight),
  })
  await upsert(db, 'VideoMediaEncoding', videoId, {
    codecName: textUpdate(meta.mediaType?.codecName),
    container: textUpdate(meta.mediaType?.container),
    mimeMediaType: textUpdate(meta.mediaType?.mimeMediaType),
  })
}

/** Read only when a video is created. Only ISO 8601 is taken: other forms depend on the machine's time zone. */
export function firstPublication({ publishedBeforeJoystream }: VideoMetadata): Date | null {
  const { isPublished, date = '' } = publishedBeforeJoystream ?? {}
  const isIso = /^[12]\d{3}-\d\d-\d\d(T[\d:.]+(Z|[+-]\d\d:\d\d))?$/.test(date)
  return isPublished && isIso && !Number.isNaN(Date.parse(date)) ? new Date(date) : null
}

export async function applyVideoMetadata(
  db: Database,
  videoId: string,
  meta: VideoMetadata,
  objectIds: Set<bigint>,
): Promise<void> {
  const mediaId = assetAt(objectIds, meta.video)
  await update(db, 'Video', videoId, {
    title: textUpdate(meta.title),
    description: textUpdate(meta.description),
    language: languageUpdate(meta.language),
    duration: toInt(meta.duration),
    isPublic: meta.isPublic,
    isExplicit: meta.isExplicit,
    isShort: meta.isShort,
    hasMarketing: meta.hasMarketing,
    isCommentSectionEnabled: meta.enableComments,
    categoryId:
      meta.category === undefined ? undefined : ((await find(db, 'VideoCategory', meta.category))?.id ?? null),
    mediaId,
    thumbnailPhotoId: assetAt(objectIds, meta.thumbnailPhoto),
  })
  await applyFormat(db, videoId, meta, mediaId)
  await applyLicense(db, videoId, meta)
  await applySubtitles(db, videoId, meta, objectIds)
}
