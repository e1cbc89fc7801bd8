import { REACTION, type MemberRemarked } from '#protocol/metadata/remarks.ts'
import { toInt } from '../handler.ts'
import { add, find, insert, remove, update } from '../rows.ts'
import { ensure, ensureNotBanned, optionOf, videoById, type Action, type MemberContext } from './action.ts'

/** The same reaction again takes it back; the other one replaces it. */
export const reactVideo: Action<MemberContext, MemberRemarked['reactVideo']> = async (context, message) => {
  const { db, time, memberId } = context
  const reaction = optionOf(REACTION, message.reaction)
  const video = await videoById(db, message.videoId)
  await ensureNotBanned(context, video)

  const id = `${memberId}-${video.id}`
  const earlier = await find(db, 'VideoReaction', id)
  if (earlier && earlier.reaction !== reaction) return update(db, 'VideoReaction', id, { reaction })
  if (earlier) await remove(db, 'VideoReaction', id)
  else await insert(db, 'VideoReaction', { id, createdAt: time, reaction, memberId, videoId: video.id })
  await add(db, 'Video', video.id, 'reactionsCount', earlier ? -1 : 1)
}

/** Each `reactionId` is a switch of its own. */
export const reactComment: Action<MemberContext, MemberRemarked['reactComment']> = async (context, message) => {
  const { db, memberId } = context
  const { commentId, reactionId } = message
  ensure(toInt(reactionId) === reactionId, `There is no reaction ${reactionId}.`)
  const comment = await find(db, 'Comment', commentId)
  ensure(comment, 'The comment does not exist.')
  await ensureNotBanned(context, await videoById(db, comment.videoId))

  const id = `${memberId}-${commentId}-${reactionId}`
  const earlier = await find(db, 'CommentReaction', id)
  if (earlier) await remove(db, 'CommentReaction', id)
  else await insert(db, 'CommentReaction', { id, reactionId, memberId, commentId, videoId: comment.videoId })
  for (const counter of ['reactionsCount', 'reactionsAndRepliesCount'] as const)
    await add(db, 'Comment', commentId, counter, earlier ? -1 : 1)
}
