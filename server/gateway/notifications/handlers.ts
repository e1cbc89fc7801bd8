/** Who is told of what happens to videos and channels. These run after the handlers that write the rows. */
import { sql } from 'kysely'
import { hexToText, type Hex } from '#protocol/bytes.ts'
import type { NotificationKind } from '#protocol/notifications.ts'
import { remarkResult } from '../indexer/events.ts'
import type { EventContext, Handlers } from '../indexer/handler.ts'
import { find } from '../indexer/rows.ts'
import { before, hasAccount, member, notify, type Audience } from './notify.ts'

const ownerOf = (channelId: string | bigint): Audience =>
  sql`account.membership_id = (select owner_member_id from channel where id = ${String(channelId)})`

const publisherOf = (videoId: string | bigint): Audience =>
  sql`account.membership_id = (select owner_member_id from channel where id = (select channel_id from video where id = ${String(videoId)}))`

const followersOf = (channelId: bigint, time: Date): Audience =>
  sql`account.id in (select account_id from channel_follow where channel_id = ${String(channelId)} and ${before('followedAt', time)})`

const videoModerated = (context: EventContext, kind: NotificationKind, videoId: bigint, rationale: Hex) =>
  notify(context, kind, { to: publisherOf(videoId), subjectId: videoId, reason: hexToText(rationale) })

const channelModerated = (context: EventContext, kind: NotificationKind, channelId: bigint, rationale: Hex) =>
  notify(context, kind, { to: ownerOf(channelId), subjectId: channelId, reason: hexToText(rationale) })

async function commentModerated(context: EventContext, { channelId }: { channelId: bigint }): Promise<void> {
  const result = await remarkResult(context)
  if (result?.isTypeOf !== 'MetaprotocolTransactionResultCommentModerated') return
  const comment = (await find(context.db, 'Comment', result.commentModerated!))!
  await notify(context, 'commentRemoved', {
    to: sql`${member(comment.authorId)} and (${ownerOf(channelId)}) is not true`,
    subjectId: comment.id,
    reason: comment.moderationRationale,
  })
}

export const notificationHandlers: Handlers = {
  'content.VideoCreated': async (context, { channelId, videoId }) => {
    if (!(await find(context.db, 'Channel', channelId))?.followsNum) return
    await notify(context, 'newVideo', {
      to: sql`${followersOf(channelId, context.time)} and (${ownerOf(channelId)}) is not true`,
      subjectId: videoId,
    })
  },

  async 'members.MemberRemarked'(context) {
    const { db } = context
    const result = await remarkResult(context)
    if (result?.isTypeOf !== 'MetaprotocolTransactionResultCommentCreated') return
    const comment = (await find(db, 'Comment', result.commentCreated!))!
    const about = { subjectId: comment.id, actorId: comment.authorId }
    const parent = comment.parentCommentId && (await find(db, 'Comment', comment.parentCommentId))
    if (parent) await notify(context, 'commentReply', { ...about, to: member(parent.authorId) })
    const video = await find(db, 'Video', comment.videoId)
    const ownerId = video && (await find(db, 'Channel', video.channelId))?.ownerMemberId
    if (ownerId && (await hasAccount(db, ownerId))) await notify(context, 'comment', { ...about, to: member(ownerId) })
  },

  'content.ChannelOwnerRemarked': commentModerated,
  'content.ChannelAgentRemarked': commentModerated,

  'content.VideoVisibilitySetByModerator': (context, { videoId, isHidden, rationale }) =>
    videoModerated(context, isHidden ? 'videoHidden' : 'videoRestored', videoId, rationale),

  'content.VideoAssetsDeletedByModerator': (context, { videoId, rationale }) =>
    videoModerated(context, 'videoFilesDeleted', videoId, rationale),

  'content.ChannelVisibilitySetByModerator': (context, { channelId, isHidden, rationale }) =>
    channelModerated(context, isHidden ? 'channelHidden' : 'channelRestored', channelId, rationale),

  'content.ChannelAssetsDeletedByModerator': (context, { channelId, rationale }) =>
    channelModerated(context, 'channelFilesDeleted', channelId, rationale),
}
