import type { Insertable } from 'kysely'
import { hexToText, type Hex } from '#protocol/bytes.ts'
import { readReply } from '#protocol/forum/content.ts'
import { moderates } from '#protocol/forum/tree.ts'
import { RemarkMetadataAction } from '#protocol/metadata/remarks.ts'
import type { Tables } from '../../../db/tables.ts'
import type { EventContext, Handlers } from '../../handler.ts'
import { actorIn } from '../../own-remarks.ts'
import { add, find, insert, update } from '../../rows.ts'
import { actorIdOf, eventRow } from './log.ts'
import { moderatePost, removePosts } from './removal.ts'
import { loadTree } from './tree.ts'

type NewPost = Omit<Insertable<Tables['ForumPost']>, 'createdAt' | 'position' | 'isVisible'>

export async function appendPost({ db, time }: EventContext, post: NewPost): Promise<void> {
  const thread = await find(db, 'ForumThread', post.threadId)
  if (!thread) return
  const { isVisible, postsCount, visiblePostsCount } = thread
  await insert(db, 'ForumPost', { ...post, createdAt: time, position: postsCount + 1, isVisible })
  await update(db, 'ForumThread', thread.id, {
    postsCount: postsCount + 1,
    ...(isVisible && { visiblePostsCount: visiblePostsCount + 1, lastPostId: post.id, updatedAt: time }),
  })
  if (!isVisible) return
  await add(db, 'ForumCategory', thread.categoryId, 'visiblePostsCount', 1)
  await update(db, 'ForumCategory', thread.categoryId, { lastActiveThreadId: thread.id })
}

/** Joystream's own remark, for a post that the chain does not keep and so cannot moderate. */
async function moderateLockedPost(context: EventContext, msg: Hex, workerId?: bigint): Promise<void> {
  const { db } = context
  const remark = RemarkMetadataAction.decode(msg)?.moderatePost
  const post = remark && (await find(db, 'ForumPost', remark.postId))
  if (!remark || post?.status.isTypeOf !== 'PostStatusLocked') return
  const thread = await find(db, 'ForumThread', post.threadId)
  const actor = await actorIn(db, 'forumWorkingGroup', workerId)
  if (thread && moderates(await loadTree(db), actor, thread.categoryId))
    await moderatePost(context, post.id, thread.id, { actorId: actor.id, rationale: remark.rationale })
}

export const forumPostHandlers: Handlers = {
  async 'forum.PostAdded'(context, data) {
    const { db } = context
    const { text, repliesTo } = readReply(data.text)
    const postId = String(data.postId)
    await appendPost(context, {
      id: postId,
      authorId: String(data.forumUserId),
      threadId: String(data.threadId),
      text,
      repliesToId: repliesTo && (await find(db, 'ForumPost', repliesTo))?.id,
      status: { isTypeOf: data.editable ? 'PostStatusActive' : 'PostStatusLocked' },
    })
    await insert(db, 'PostAddedEvent', { ...eventRow(context), postId, isEditable: data.editable, text })
  },

  async 'forum.PostTextUpdated'(context, data) {
    const [postId, newText] = [String(data.postId), hexToText(data.newText)]
    await update(context.db, 'ForumPost', postId, { text: newText })
    await insert(context.db, 'PostTextUpdatedEvent', { ...eventRow(context), postId, newText })
  },

  async 'forum.PostDeleted'({ db }, { posts }) {
    const those = (isHidden: boolean) => [...posts].flatMap(([post, hide]) => (hide === isHidden ? post : []))
    await update(
      db,
      'ForumPost',
      those(false).map(({ postId }) => postId),
      { status: { isTypeOf: 'PostStatusLocked' } },
    )
    await removePosts(db, those(true), 'PostStatusRemoved')
  },

  'forum.PostModerated': async (context, { postId, threadId, actor, rationale }) =>
    moderatePost(context, String(postId), String(threadId), {
      actorId: await actorIdOf(context.db, actor),
      rationale: hexToText(rationale),
    }),

  'forumWorkingGroup.LeadRemarked': (context, { msg }) => moderateLockedPost(context, msg),
  'forumWorkingGroup.WorkerRemarked': (context, { workerId, msg }) => moderateLockedPost(context, msg, workerId),
}
