import { sql } from 'kysely'
import { commentId } from '#protocol/ids.ts'
import type { MemberRemarked } from '#protocol/metadata/remarks.ts'
import { tipTierOf } from '#protocol/tips.ts'
import type { Database } from '../../db/tables.ts'
import { wasExcluded } from '../../operator/exclusions.ts'
import { recordEvent } from '../events.ts'
import { add, find, insert, update } from '../rows.ts'
import {
  ensure,
  ensureNotBanned,
  videoById,
  visibleComment,
  type Action,
  type CommentRow,
  type MemberContext,
  type VideoRow,
} from './action.ts'
import { countComment } from './comment-counts.ts'

const SORT_PRIORITIES = { SILVER: 10, GOLD: 100, DIAMOND: 1000 }

async function ensureMayComment(context: MemberContext, video: VideoRow): Promise<void> {
  await ensureNotBanned(context, video)
  ensure(video.isCommentSectionEnabled, 'Comments are turned off for this video.')
}

export const createComment: Action<MemberContext, MemberRemarked['createComment']> = async (context, message) => {
  const { db, block, time, index, memberId, payment } = context
  const video = await videoById(db, message.videoId)
  await ensureMayComment(context, video)
  const parent = message.parentCommentId ? await find(db, 'Comment', message.parentCommentId) : undefined
  ensure(!message.parentCommentId || parent?.videoId === video.id, 'The comment to reply to is not on this video.')

  const channel = payment && (await find(db, 'Channel', video.channelId))
  const tipAmount = payment && payment[0] === channel?.rewardAccount ? payment[1] : 0n
  const tipTier = tipTierOf(tipAmount)
  const id = commentId(block, index)
  const isExcluded = await wasExcluded(db, 'Comment', id)
  await insert(db, 'Comment', {
    id,
    createdAt: time,
    authorId: memberId,
    videoId: video.id,
    parentCommentId: parent?.id,
    text: message.body,
    status: 'VISIBLE',
    isExcluded,
    tipAmount,
    tipTier,
    sortPriority: tipTier ? SORT_PRIORITIES[tipTier] : 0,
  })
  if (!isExcluded) await countComment(db, video.id, parent?.id, 1)
  if (tipAmount) await add(db, 'Channel', video.channelId, 'cumulativeRevenue', tipAmount)
  await recordEvent(
    context,
    { isTypeOf: 'CommentCreatedEventData', comment: id, text: message.body },
    { videoId: video.id },
  )
  return { isTypeOf: 'MetaprotocolTransactionResultCommentCreated', commentCreated: id }
}

async function ownComment(context: MemberContext, id: string): Promise<[CommentRow, VideoRow]> {
  const [comment, video] = await visibleComment(context.db, id)
  ensure(comment.authorId === context.memberId, 'Only its author can change a comment.')
  await ensureMayComment(context, video)
  return [comment, video]
}

export const editComment: Action<MemberContext, MemberRemarked['editComment']> = async (context, message) => {
  const [{ id, videoId }] = await ownComment(context, message.commentId)
  await update(context.db, 'Comment', id, { text: message.newBody, isEdited: true })
  await recordEvent(
    context,
    { isTypeOf: 'CommentTextUpdatedEventData', comment: id, newText: message.newBody },
    { videoId },
  )
  return { isTypeOf: 'MetaprotocolTransactionResultCommentEdited', commentEdited: id }
}

/** The comment stays, to hold its replies. Its earlier texts go with the last one. */
export async function withdrawComment(
  db: Database,
  [comment, video]: [CommentRow, VideoRow],
  changes: { status: 'DELETED' } | { status: 'MODERATED'; moderationRationale: string | null },
): Promise<void> {
  const { isExcluded } = await db
    .updateTable('Comment')
    .set({ ...changes, text: '' })
    .where('id', '=', comment.id)
    .returning('isExcluded')
    .executeTakeFirstOrThrow()
  await db
    .deleteFrom('Event')
    .where(sql`data ->> 'comment'`, '=', comment.id)
    .execute()
  if (!isExcluded) await countComment(db, video.id, comment.parentCommentId, -1)
  if (video.pinnedCommentId === comment.id) await update(db, 'Video', video.id, { pinnedCommentId: null })
}

export const deleteComment: Action<MemberContext, MemberRemarked['deleteComment']> = async (context, message) => {
  await withdrawComment(context.db, await ownComment(context, message.commentId), { status: 'DELETED' })
  return { isTypeOf: 'MetaprotocolTransactionResultCommentDeleted', commentDeleted: message.commentId }
}
