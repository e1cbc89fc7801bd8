import { hexToText, type Hex } from '#protocol/bytes.ts'
import { ForumPostMetadata, ForumThreadMetadata } from '#protocol/metadata/forum.ts'
import type { Database } from '../../db/tables.ts'
import type { Handlers } from '../handler.ts'
import { add, find, insert, update } from '../rows.ts'

/** Some clients send plain text where metadata belongs. */
function titleOf(metadata: Hex): string | undefined {
  const decoded = ForumThreadMetadata.decode(metadata)
  return decoded ? decoded.title : hexToText(metadata)
}

async function hidePost(
  db: Database,
  postId: bigint,
  isTypeOf: 'PostStatusModerated' | 'PostStatusRemoved',
): Promise<void> {
  const post = await find(db, 'ForumPost', postId)
  if (!post?.isVisible) return
  await update(db, 'ForumPost', postId, { status: { isTypeOf }, isVisible: false })
  await add(db, 'ForumThread', post.threadId, 'visiblePostsCount', -1)
}

async function hideThread(
  db: Database,
  threadId: bigint,
  isTypeOf: 'ThreadStatusModerated' | 'ThreadStatusRemoved',
): Promise<void> {
  await update(db, 'ForumThread', threadId, { status: { isTypeOf }, isVisible: false, visiblePostsCount: 0 })
  await db.updateTable('ForumPost').set({ isVisible: false }).where('threadId', '=', String(threadId)).execute()
}

export const forumHandlers: Handlers = {
  'forum.CategoryCreated': ({ db, time }, { categoryId, parentCategoryId, title, description }) =>
    insert(db, 'ForumCategory', {
      id: String(categoryId),
      createdAt: time,
      parentId: parentCategoryId?.toString(),
      title: hexToText(title),
      description: hexToText(description),
      status: { isTypeOf: 'CategoryStatusActive' },
    }),

  'forum.CategoryArchivalStatusUpdated': ({ db }, { categoryId, newArchivalStatus }) =>
    update(db, 'ForumCategory', categoryId, {
      status: { isTypeOf: newArchivalStatus ? 'CategoryStatusArchived' : 'CategoryStatusActive' },
    }),

  'forum.CategoryDeleted': ({ db }, { categoryId }) =>
    update(db, 'ForumCategory', categoryId, { status: { isTypeOf: 'CategoryStatusRemoved' } }),

  async 'forum.CategoryStickyThreadUpdate'({ db }, { categoryId, stickiedIds }) {
    await db
      .updateTable('ForumThread')
      .set({ isSticky: false })
      .where('categoryId', '=', String(categoryId))
      .where('isSticky', '=', true)
      .execute()
    await update(db, 'ForumThread', stickiedIds, { isSticky: true })
  },

  async 'forum.ThreadCreated'({ db, time }, { categoryId, threadId, postId, forumUserId, metadata, text }) {
    const written = { createdAt: time, authorId: String(forumUserId) }
    await insert(db, 'ForumThread', {
      ...written,
      id: String(threadId),
      updatedAt: time,
      categoryId: String(categoryId),
      title: titleOf(metadata) ?? '',
      initialPostId: String(postId),
      visiblePostsCount: 1,
      status: { isTypeOf: 'ThreadStatusActive' },
    })
    await insert(db, 'ForumPost', {
      ...written,
      id: String(postId),
      threadId: String(threadId),
      text: hexToText(text),
      status: { isTypeOf: 'PostStatusActive' },
    })
  },

  'forum.ThreadMetadataUpdated': ({ db, time }, { threadId, newMetadata }) =>
    update(db, 'ForumThread', threadId, { title: titleOf(newMetadata), updatedAt: time }),

  'forum.ThreadMoved': ({ db }, { threadId, newCategoryId }) =>
    update(db, 'ForumThread', threadId, { categoryId: String(newCategoryId), isSticky: false }),

  'forum.ThreadDeleted': ({ db }, { threadId, hide }) =>
    hide
      ? hideThread(db, threadId, 'ThreadStatusRemoved')
      : update(db, 'ForumThread', threadId, { status: { isTypeOf: 'ThreadStatusLocked' } }),

  'forum.ThreadModerated': ({ db }, { threadId }) => hideThread(db, threadId, 'ThreadStatusModerated'),

  async 'forum.PostAdded'({ db, time }, { postId, forumUserId, threadId, text, editable }) {
    const meta = ForumPostMetadata.decode(text)
    const repliesTo = meta?.repliesTo === undefined ? null : await find(db, 'ForumPost', String(meta.repliesTo))
    await insert(db, 'ForumPost', {
      id: String(postId),
      createdAt: time,
      authorId: String(forumUserId),
      threadId: String(threadId),
      text: meta?.text ?? hexToText(text),
      repliesToId: repliesTo?.id,
      status: { isTypeOf: editable ? 'PostStatusActive' : 'PostStatusLocked' },
    })
    await add(db, 'ForumThread', threadId, 'visiblePostsCount', 1)
    await update(db, 'ForumThread', threadId, { updatedAt: time })
  },

  'forum.PostTextUpdated': ({ db }, { postId, newText }) =>
    update(db, 'ForumPost', postId, { text: hexToText(newText) }),

  'forum.PostModerated': ({ db }, { postId }) => hidePost(db, postId, 'PostStatusModerated'),

  async 'forum.PostDeleted'({ db }, { posts }) {
    for (const [{ postId }, hide] of posts) {
      if (hide) await hidePost(db, postId, 'PostStatusRemoved')
      else await update(db, 'ForumPost', postId, { status: { isTypeOf: 'PostStatusLocked' } })
    }
  },
}
