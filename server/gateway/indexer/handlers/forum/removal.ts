/** Removing is final, so the words go too. They stay in the chain's blocks, but the gateway no longer serves them. */
import { sql } from 'kysely'
import type { Database } from '../../../db/tables.ts'
import type { EventContext } from '../../handler.ts'
import { find, insert, remove, update } from '../../rows.ts'
import { settleThreads } from './counts.ts'
import { eventRow, log, unlog } from './log.ts'

interface Verdict {
  actorId: string
  rationale: string
}

async function eraseTexts(db: Database, postIds: string[], threadIds: string[]): Promise<void> {
  await update(db, 'ForumPost', postIds, { text: '' })
  await sql`delete from search_entry where entity = 'ForumPost' and id = any(${postIds})`.execute(db)
  await sql`update post_added_event set text = '' where post_id = any(${postIds})`.execute(db)
  await sql`update post_text_updated_event set new_text = '' where post_id = any(${postIds})`.execute(db)
  await sql`update thread_created_event set text = '' where thread_id in (
      select id from forum_thread where id = any(${threadIds}) and initial_post_id = any(${postIds})
    )`.execute(db)
}

export async function removePosts(
  db: Database,
  posts: { postId: bigint | string; threadId: bigint | string }[],
  isTypeOf: 'PostStatusModerated' | 'PostStatusRemoved',
): Promise<void> {
  if (!posts.length) return
  const [postIds, threadIds] = [
    posts.map(({ postId }) => String(postId)),
    posts.map(({ threadId }) => String(threadId)),
  ]
  await update(db, 'ForumPost', postIds, { status: { isTypeOf } })
  await eraseTexts(db, postIds, threadIds)
  await settleThreads(db, threadIds)
}

export async function removeThread(
  db: Database,
  threadId: string,
  isTypeOf: 'ThreadStatusModerated' | 'ThreadStatusRemoved',
): Promise<void> {
  const posts = await db.selectFrom('ForumPost').select('id').where('threadId', '=', threadId).execute()
  await update(db, 'ForumThread', threadId, { status: { isTypeOf }, isSticky: false })
  await eraseTexts(
    db,
    posts.map(({ id }) => id),
    [threadId],
  )
  await remove(db, 'ForumPoll', threadId)
  await remove(db, 'ForumPollOption', threadId, 'pollId')
  await remove(db, 'ForumPollVote', threadId, 'pollId')
  await settleThreads(db, [threadId])
}

export async function moderatePost(
  context: EventContext,
  postId: string,
  threadId: string,
  verdict: Verdict,
): Promise<void> {
  const thread = await find(context.db, 'ForumThread', threadId)
  if (!thread) return
  await removePosts(context.db, [{ postId, threadId }], 'PostStatusModerated')
  await insert(context.db, 'PostModeratedEvent', { ...eventRow(context), ...verdict, postId })
  await log(context, { ...verdict, action: 'POST_REMOVED', categoryId: thread.categoryId, threadId, postId })
}

export async function moderateThread(context: EventContext, threadId: string, verdict: Verdict): Promise<void> {
  const thread = await find(context.db, 'ForumThread', threadId)
  if (!thread) return
  await removeThread(context.db, threadId, 'ThreadStatusModerated')
  await insert(context.db, 'ThreadModeratedEvent', { ...eventRow(context), ...verdict, threadId })
  // Its posts had to go first, for the same reason, and in a long thread over several blocks.
  await unlog(context.db, { ...verdict, action: 'POST_REMOVED', threadId })
  await log(context, { ...verdict, action: 'THREAD_REMOVED', categoryId: thread.categoryId, threadId })
}
