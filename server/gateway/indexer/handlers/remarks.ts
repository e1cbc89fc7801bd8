/** The chain takes any remark. One that breaks a rule here changes nothing. */
import type { Hex } from '#protocol/bytes.ts'
import { commentId, eventId } from '#protocol/ids.ts'
import { ChannelOwnerRemarked, MemberRemarked } from '#protocol/metadata/remarks.ts'
import type { Database } from '../../db/tables.ts'
import type { EventContext, Handlers } from '../handler.ts'
import { add, find, insert, update } from '../rows.ts'

type Action<K extends keyof MemberRemarked> = NonNullable<MemberRemarked[K]>

async function createComment(
  { db, block, time, index }: EventContext,
  authorId: string,
  { videoId, parentCommentId, body }: Action<'createComment'>,
): Promise<void> {
  const video = await find(db, 'Video', videoId)
  const parent = parentCommentId ? await find(db, 'Comment', parentCommentId) : null
  if (!video?.isCommentSectionEnabled || (parentCommentId && parent?.videoId !== video.id)) return
  await insert(db, 'Comment', {
    id: commentId(block, index),
    createdAt: time,
    authorId,
    videoId: video.id,
    parentCommentId: parent?.id,
    text: body,
    status: 'VISIBLE',
  })
  await add(db, 'Video', video.id, 'commentsCount', 1)
  if (parent) await add(db, 'Comment', parent.id, 'repliesCount', 1)
}

async function visibleComment(db: Database, id: string) {
  const comment = await find(db, 'Comment', id)
  const video = comment?.status === 'VISIBLE' ? await find(db, 'Video', comment.videoId) : undefined
  return comment && video && { ...comment, video }
}

type VisibleComment = NonNullable<Awaited<ReturnType<typeof visibleComment>>>

async function ownComment(db: Database, memberId: string, id: string): Promise<VisibleComment | null> {
  const comment = await visibleComment(db, id)
  return comment?.authorId === memberId && comment.video.isCommentSectionEnabled ? comment : null
}

async function withdrawComment(db: Database, comment: VisibleComment, status: 'DELETED' | 'MODERATED'): Promise<void> {
  await update(db, 'Comment', comment.id, { text: '', status })
  await add(db, 'Video', comment.videoId, 'commentsCount', -1)
  if (comment.parentCommentId) await add(db, 'Comment', comment.parentCommentId, 'repliesCount', -1)
}

async function createCategory(
  { db, block, index }: EventContext,
  { name, description, parentCategoryId }: Action<'createVideoCategory'>,
): Promise<void> {
  const parent = parentCategoryId ? await find(db, 'VideoCategory', parentCategoryId) : null
  await insert(db, 'VideoCategory', {
    id: eventId(block, index),
    createdInBlock: block,
    name,
    description,
    parentCategoryId: parent?.id,
  })
}

async function moderateComment(db: Database, channelId: bigint, id: string | undefined): Promise<void> {
  const comment = id ? await visibleComment(db, id) : undefined
  if (comment?.video.channelId === String(channelId)) await withdrawComment(db, comment, 'MODERATED')
}

async function applyMemberRemark(context: EventContext, memberId: string, msg: Hex): Promise<void> {
  const { db } = context
  const remark = MemberRemarked.decode(msg)
  if (remark?.createComment) return createComment(context, memberId, remark.createComment)
  if (remark?.createVideoCategory) return createCategory(context, remark.createVideoCategory)

  const target = remark?.editComment ?? remark?.deleteComment
  const comment = target && (await ownComment(db, memberId, target.commentId))
  if (!comment) return
  if (remark?.editComment) await update(db, 'Comment', comment.id, { text: remark.editComment.newBody, isEdited: true })
  else await withdrawComment(db, comment, 'DELETED')
}

export const remarkHandlers: Handlers = {
  'members.MemberRemarked': (context, { memberId, msg }) => applyMemberRemark(context, String(memberId), msg),

  'content.ChannelOwnerRemarked': ({ db }, { channelId, msg }) =>
    moderateComment(db, channelId, ChannelOwnerRemarked.decode(msg)?.moderateComment?.commentId),
}
