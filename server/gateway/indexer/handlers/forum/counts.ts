/**
 * What is visible, and the counts of it. A new thread or post adds to the counts. After anything else they are
 * worked out again from the rows, so no order of deleting, moving and hiding can make them drift.
 */
import { sql } from 'kysely'
import { isShown } from '#protocol/forum/tree.ts'
import type { Database } from '../../../db/tables.ts'
import { loadTree } from './tree.ts'

const stands = (row: string, prefix: 'ThreadStatus' | 'PostStatus') =>
  sql`${sql.id(row, 'status')} ->> 'isTypeOf' in (${`${prefix}Active`}, ${`${prefix}Locked`})`

export async function recountCategories(db: Database, ids: string[]): Promise<void> {
  const threads = sql`from forum_thread where category_id = c.id and is_visible`
  await sql`update forum_category c set
      (visible_threads_count, visible_posts_count) = (select count(*), coalesce(sum(visible_posts_count), 0) ${threads}),
      last_active_thread_id = (select id ${threads} order by updated_at desc, last_post_id::numeric desc nulls last limit 1)
    where id = any(${ids})`.execute(db)
}

export async function recountTags(db: Database, ids: string[]): Promise<void> {
  await sql`update forum_thread_tag tag set visible_threads_count = (
      select count(*) from forum_thread_tagging link join forum_thread t on t.id = link.thread_id
      where link.tag_id = tag.id and t.is_visible
    ) where id = any(${ids})`.execute(db)
}

export async function tagsOf(db: Database, threadIds: string[]): Promise<string[]> {
  const links = await db
    .selectFrom('ForumThreadTagging')
    .select('tagId')
    .distinct()
    .where(sql<boolean>`thread_id = any(${threadIds})`)
    .execute()
  return links.map(({ tagId }) => tagId)
}

/** Brings threads, their posts and all counts in line with their statuses and their categories. */
export async function settleThreads(db: Database, ids: string[]): Promise<void> {
  const tree = await loadTree(db)
  const shownIds = tree.flatMap(({ id }) => (isShown(tree, id) ? id : []))
  const hiddenIds = tree.flatMap(({ id }) => (shownIds.includes(id) ? [] : id))
  // A deleted category is in neither list. The markers of its removed threads stay, for the log.
  await sql`update forum_thread t set
      is_visible = ${stands('t', 'ThreadStatus')} and category_id = any(${shownIds}),
      is_concealed = category_id = any(${hiddenIds}) or (${stands('t', 'ThreadStatus')} and category_id <> all(${shownIds}))
    where id = any(${ids})`.execute(db)

  const isPostVisible = sql`(t.is_visible and ${stands('p', 'PostStatus')})`
  await sql`update forum_post p set is_visible = ${isPostVisible} from forum_thread t
    where t.id = any(${ids}) and p.thread_id = t.id and p.is_visible <> ${isPostVisible}`.execute(db)

  const posts = sql`from forum_post where thread_id = t.id and is_visible`
  const { rows } = await sql<{ categoryId: string }>`update forum_thread t set
      visible_posts_count = (select count(*) ${posts}),
      last_post_id = (select id ${posts} order by position desc limit 1),
      updated_at = coalesce((select created_at ${posts} order by position desc limit 1), t.created_at)
    where id = any(${ids}) returning category_id`.execute(db)

  await recountCategories(db, [...new Set(rows.map(({ categoryId }) => categoryId))])
  await recountTags(db, await tagsOf(db, ids))
}

export async function settleCategories(db: Database, ids: string[]): Promise<void> {
  const threads = await db.selectFrom('ForumThread').select('id').where('categoryId', 'in', ids).execute()
  await settleThreads(
    db,
    threads.map(({ id }) => id),
  )
}
