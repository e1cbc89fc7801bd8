import { hexToText } from '#protocol/bytes.ts'
import { readThread } from '#protocol/forum/content.ts'
import { isShown } from '#protocol/forum/tree.ts'
import type { Database } from '../../../db/tables.ts'
import type { Handlers } from '../../handler.ts'
import { add, insert, remove, update } from '../../rows.ts'
import { recountCategories, recountTags, settleThreads, tagsOf } from './counts.ts'
import { actorIdOf, eventRow, log } from './log.ts'
import { appendPost } from './posts.ts'
import { moderateThread, removeThread } from './removal.ts'
import { loadTree } from './tree.ts'

async function setTags(db: Database, threadId: string, tags: string[]): Promise<void> {
  const before = await tagsOf(db, [threadId])
  await remove(db, 'ForumThreadTagging', threadId, 'threadId')
  await insert(
    db,
    'ForumThreadTag',
    tags.map((id) => ({ id })),
  )
  await insert(
    db,
    'ForumThreadTagging',
    tags.map((tagId) => ({ id: `${threadId}-${tagId}`, threadId, tagId })),
  )
  await recountTags(db, [...before, ...tags])
}

export const forumThreadHandlers: Handlers = {
  async 'forum.ThreadCreated'(context, data) {
    const { db, time } = context
    const [threadId, categoryId, postId] = [String(data.threadId), String(data.categoryId), String(data.postId)]
    const [authorId, text] = [String(data.forumUserId), hexToText(data.text)]
    const { title = '', tags } = readThread(data.metadata)
    const isVisible = isShown(await loadTree(db), categoryId)
    await insert(db, 'ForumThread', {
      id: threadId,
      createdAt: time,
      updatedAt: time,
      authorId,
      categoryId,
      title,
      initialPostId: postId,
      isVisible,
      isConcealed: !isVisible,
      status: { isTypeOf: 'ThreadStatusActive' },
    })
    await insert(db, 'ThreadCreatedEvent', { ...eventRow(context), threadId, title, text })
    await appendPost(context, { id: postId, threadId, authorId, text, status: { isTypeOf: 'PostStatusActive' } })
    if (isVisible) await add(db, 'ForumCategory', categoryId, 'visibleThreadsCount', 1)
    if (tags?.length) await setTags(db, threadId, tags)
  },

  async 'forum.ThreadMetadataUpdated'({ db }, { threadId, newMetadata }) {
    const { title, tags } = readThread(newMetadata)
    await update(db, 'ForumThread', threadId, { title })
    if (tags) await setTags(db, String(threadId), tags)
  },

  async 'forum.ThreadMoved'(context, data) {
    const { db } = context
    const [threadId, categoryId] = [String(data.threadId), String(data.newCategoryId)]
    await update(db, 'ForumThread', threadId, { categoryId, isSticky: false })
    await settleThreads(db, [threadId])
    await recountCategories(db, [String(data.categoryId)])
    await log(context, { action: 'THREAD_MOVED', actorId: await actorIdOf(db, data.actor), categoryId, threadId })
  },

  'forum.ThreadDeleted': ({ db }, { threadId, hide }) =>
    hide
      ? removeThread(db, String(threadId), 'ThreadStatusRemoved')
      : update(db, 'ForumThread', threadId, { status: { isTypeOf: 'ThreadStatusLocked' }, isSticky: false }),

  'forum.ThreadModerated': async (context, { threadId, actor, rationale }) =>
    moderateThread(context, String(threadId), {
      actorId: await actorIdOf(context.db, actor),
      rationale: hexToText(rationale),
    }),
}
