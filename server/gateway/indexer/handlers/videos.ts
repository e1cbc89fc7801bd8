import { sql } from 'kysely'
import { hexToText, type Hex } from '#protocol/bytes.ts'
import { AppActionMetadata, ContentMetadata, decodeUnwrapped, type VideoMetadata } from '#protocol/metadata/content.ts'
import { viewsAtIndexing } from '../../audience/views.ts'
import { wasExcluded } from '../../operator/exclusions.ts'
import { signingApp } from '../attribution.ts'
import { recordEvent, visibilityChange } from '../events.ts'
import { textUpdate, toInt, type Handlers } from '../handler.ts'
import { add, find, insert, remove, update } from '../rows.ts'
import { applyVideoMetadata, firstPublication } from '../video-metadata.ts'

const metadataOf = (bytes: Hex | null): VideoMetadata =>
  (bytes && decodeUnwrapped(ContentMetadata, bytes)?.videoMetadata) ?? {}

export const videoHandlers: Handlers = {
  async 'content.VideoCreated'({ db, block, time }, { channelId, videoId, params, objectIds }) {
    const [id, creatorId, meta] = [String(videoId), String(channelId), metadataOf(params.meta)]
    const nonce = (await find(db, 'Channel', channelId))?.totalVideosCreated ?? 0
    const app = await signingApp(db, params, { actionType: 'CREATE_VIDEO', creatorId, nonce })
    await insert(db, 'Video', {
      id,
      createdAt: time,
      createdInBlock: block,
      channelId: creatorId,
      videoStateBloatBond: params.expectedVideoStateBloatBond,
      publishedBeforeJoystream: firstPublication(meta),
      entryAppId: app?.appId,
      ytVideoId: app && textUpdate(AppActionMetadata.decode(app.appMetadata)?.videoId),
      isExcluded: await wasExcluded(db, 'Video', id),
      viewsNum: await viewsAtIndexing(db, id, creatorId),
    })
    await add(db, 'Channel', channelId, 'totalVideosCreated', 1)
    await update(db, 'StorageDataObject', objectIds, { videoId: id })
    await applyVideoMetadata(db, id, meta, objectIds)
  },

  async 'content.VideoUpdated'({ db }, { videoId, params, objectIds }) {
    await update(db, 'StorageDataObject', objectIds, { videoId: String(videoId) })
    await applyVideoMetadata(db, String(videoId), metadataOf(params.newMeta), objectIds)
  },

  async 'content.VideoDeleted'({ db }, { videoId }) {
    // A payment outlives the video that it was made for.
    await db
      .updateTable('Event')
      .set({ videoId: null, data: sql`data || '{"paymentContext": null}'` })
      .where('videoId', '=', String(videoId))
      .where(sql`data ->> 'isTypeOf'`, '=', 'ChannelPaymentMadeEventData')
      .execute()
    for (const entity of ['Event', 'CommentReaction', 'Comment', 'VideoReaction', 'VideoSubtitle'] as const)
      await remove(db, entity, videoId, 'videoId')
    for (const entity of ['License', 'VideoMediaEncoding', 'VideoMediaMetadata', 'Video'] as const)
      await remove(db, entity, videoId)
  },

  async 'content.VideoVisibilitySetByModerator'(context, { videoId, isHidden, rationale }) {
    await update(context.db, 'Video', videoId, { isCensored: isHidden })
    await insert(context.db, 'VideoVisibilitySetByModeratorEvent', {
      ...visibilityChange(context, isHidden, rationale),
      videoId: toInt(videoId),
    })
  },

  'content.VideoAssetsDeletedByModerator': (context, { videoId, rationale }) =>
    recordEvent(
      context,
      { isTypeOf: 'VideoAssetsDeletedByModeratorEventData', video: String(videoId), rationale: hexToText(rationale) },
      { videoId: String(videoId) },
    ),
}
