import { hexToText, type Hex } from '#protocol/bytes.ts'
import { eventId } from '#protocol/ids.ts'
import { ContentMetadata, decodeUnwrapped, type VideoMetadata } from '#protocol/metadata/content.ts'
import type { Database } from '../../db/tables.ts'
import { assetAt, textUpdate, toInt, type Handlers } from '../handler.ts'
import { add, find, insert, remove, update, upsert } from '../rows.ts'

/** A subtitle's id holds its type and language, and an id must fit in an index. */
const MAX_ID_PART = 64

/** A list of subtitles replaces the whole set. */
async function applySubtitles(
  db: Database,
  videoId: string,
  { subtitles = [], clearSubtitles }: VideoMetadata,
  objectIds: Set<bigint>,
): Promise<void> {
  if (!subtitles.length && !clearSubtitles) return
  await remove(db, 'VideoSubtitle', videoId, 'videoId')
  const rows = subtitles.map(({ type, language, mimeType, newAsset }) => ({
    id: [videoId, type.slice(0, MAX_ID_PART), language.slice(0, MAX_ID_PART)].join('-'),
    videoId,
    type,
    language: language || null,
    mimeType,
    assetId: assetAt(objectIds, newAsset),
  }))
  await insert(db, 'VideoSubtitle', rows)
}

async function applyMetadata(db: Database, videoId: string, bytes: Hex | null, objectIds: Set<bigint>): Promise<void> {
  await update(db, 'StorageDataObject', objectIds, { videoId })
  const meta = bytes && decodeUnwrapped(ContentMetadata, bytes)?.videoMetadata
  if (!meta) return

  await update(db, 'Video', videoId, {
    title: textUpdate(meta.title),
    description: textUpdate(meta.description),
    language: textUpdate(meta.language),
    duration: toInt(meta.duration),
    isPublic: meta.isPublic,
    isExplicit: meta.isExplicit,
    hasMarketing: meta.hasMarketing,
    isCommentSectionEnabled: meta.enableComments,
    categoryId:
      meta.category === undefined ? undefined : ((await find(db, 'VideoCategory', meta.category))?.id ?? null),
    mediaId: assetAt(objectIds, meta.video),
    thumbnailPhotoId: assetAt(objectIds, meta.thumbnailPhoto),
  })
  await upsert(db, 'VideoMediaMetadata', videoId, {
    pixelWidth: toInt(meta.mediaPixelWidth),
    pixelHeight: toInt(meta.mediaPixelHeight),
  })
  if (meta.license) {
    await remove(db, 'License', videoId)
    await upsert(db, 'License', videoId, { ...meta.license, code: toInt(meta.license.code) })
  }
  await applySubtitles(db, videoId, meta, objectIds)
}

export const videoHandlers: Handlers = {
  async 'content.VideoCreated'({ db, block, time }, { channelId, videoId, params, objectIds }) {
    const id = String(videoId)
    await insert(db, 'Video', {
      id,
      createdAt: time,
      createdInBlock: block,
      channelId: String(channelId),
      videoStateBloatBond: params.expectedVideoStateBloatBond,
    })
    await add(db, 'Channel', channelId, 'totalVideosCreated', 1)
    await applyMetadata(db, id, params.meta, objectIds)
  },

  'content.VideoUpdated': ({ db }, { videoId, params, objectIds }) =>
    applyMetadata(db, String(videoId), params.newMeta, objectIds),

  async 'content.VideoDeleted'({ db }, { videoId }) {
    for (const entity of ['Comment', 'VideoSubtitle'] as const) await remove(db, entity, videoId, 'videoId')
    for (const entity of ['License', 'VideoMediaMetadata', 'Video'] as const) await remove(db, entity, videoId)
  },

  async 'content.VideoVisibilitySetByModerator'({ db, block, time, index }, { videoId, isHidden, rationale }) {
    await update(db, 'Video', videoId, { isCensored: isHidden })
    await insert(db, 'VideoVisibilitySetByModeratorEvent', {
      id: `OLYMPIA-${eventId(block, index)}`,
      createdAt: time,
      inBlock: block,
      indexInBlock: index,
      videoId: toInt(videoId),
      isHidden,
      rationale: hexToText(rationale),
    })
  },
}
