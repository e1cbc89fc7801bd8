/** Who is told of what happens in the forum. These run after the handlers that write the rows. */
import { sql } from 'kysely'
import { pathTo } from '#protocol/forum/tree.ts'
import { eventId } from '#protocol/ids.ts'
import { mentionsIn } from '#protocol/mentions.ts'
import type { Database } from '../db/tables.ts'
import { readOnce } from '../indexer/buffering.ts'
import type { EventContext, Handlers } from '../indexer/handler.ts'
import { loadTree } from '../indexer/handlers/forum/tree.ts'
import { find } from '../indexer/rows.ts'
import { before, hasAccount, member, notify, type Audience } from '../notifications/notify.ts'
import type { Watchable } from './tables.ts'

const watchersOf = (entity: Watchable, ids: string[], time: Date): Audience =>
  sql`account.id in (select account_id from forum_watch where entity = ${entity} and id = any(${ids}) and is_watched and ${before('createdAt', time)})`

const stoppedWatching = (threadId: string): Audience =>
  sql`account.id in (select account_id from forum_watch where entity = 'ForumThread' and id = ${threadId} and not is_watched)`

const hasWatchers = (db: Database, threadId: string): Promise<unknown> =>
  readOnce(db, `watchers of ${threadId}`, () =>
    db
      .selectFrom('forumWatch')
      .select('id')
      .where((where) => where.and({ entity: 'ForumThread', id: threadId, isWatched: true }))
      .limit(1)
      .executeTakeFirst(),
  )

/** From the most personal to the least, since a member gets only the first that applies. */
async function posted(context: EventContext, { postId }: { postId: bigint }): Promise<void> {
  const { db, time } = context
  const post = await find(db, 'ForumPost', postId)
  const thread = post && (await find(db, 'ForumThread', post.threadId))
  if (!post?.isVisible || !thread) return
  const about = { subjectId: post.id, actorId: post.authorId }

  const answered = post.repliesToId && (await find(db, 'ForumPost', post.repliesToId))
  if (answered) await notify(context, 'forumAnswer', { ...about, to: member(answered.authorId) })

  const { handles, memberIds } = mentionsIn(post.text)
  if (handles.length || memberIds.length) {
    const mentioned = sql`select id from membership where id = any(${memberIds}) or handle = any(${handles})`
    await notify(context, 'forumMention', { ...about, to: sql`account.membership_id in (${mentioned})` })
  }

  if (post.position === 1) {
    const categoryIds = pathTo(await loadTree(db), thread.categoryId).map(({ id }) => id)
    await notify(context, 'forumWatchedCategory', { ...about, to: watchersOf('ForumCategory', categoryIds, time) })
  } else {
    if (await hasAccount(db, thread.authorId))
      await notify(context, 'forumReply', {
        ...about,
        to: sql`${member(thread.authorId)} and not ${stoppedWatching(thread.id)}`,
      })
    if (await hasWatchers(db, thread.id))
      await notify(context, 'forumWatchedThread', { ...about, to: watchersOf('ForumThread', [thread.id], time) })
  }
}

const KIND_OF = {
  POST_REMOVED: 'forumPostRemoved',
  THREAD_REMOVED: 'forumThreadRemoved',
  THREAD_MOVED: 'forumThreadMoved',
} as const

/** Tells the author of what this event put in the moderation log, if it put anything there. */
async function moderated(context: EventContext): Promise<void> {
  const { db, block, index } = context
  const entry = await find(db, 'ForumModeration', `${eventId(block, index)}-0`)
  if (!entry?.threadId || !(entry.action in KIND_OF)) return
  const written = entry.postId
    ? await find(db, 'ForumPost', entry.postId)
    : await find(db, 'ForumThread', entry.threadId)
  await notify(context, KIND_OF[entry.action as keyof typeof KIND_OF], {
    to: member(written?.authorId),
    subjectId: entry.id,
    actorId: (await find(db, 'Worker', entry.actorId))?.membershipId,
  })
}

export const forumNotificationHandlers: Handlers = {
  'forum.ThreadCreated': posted,
  'forum.PostAdded': posted,
  'forum.PostModerated': moderated,
  'forum.ThreadModerated': moderated,
  'forum.ThreadMoved': moderated,
  'forumWorkingGroup.LeadRemarked': moderated,
  'forumWorkingGroup.WorkerRemarked': moderated,
}
