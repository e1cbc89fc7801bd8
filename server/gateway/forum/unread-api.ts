/** Where each member stopped reading. The markers are the gateway's, so they follow a member from device to device. */
import { sql, type RawBuilder } from 'kysely'
import type { Account } from '../auth/sessions.ts'
import { accountOf, type Context } from '../graphql/context.ts'
import { badInput } from '../graphql/limits.ts'
import type { ListArgs, Row } from '../graphql/reader.ts'

const MOST_COUNTED = 100

const typeDefs = /* GraphQL */ `
  "Other members' posts past the member's marker. Without a marker, those written since the member signed up."
  type ForumUnread {
    "Counting stops at ${MOST_COUNTED}."
    count: Int!
    firstPosition: Int!
    "True if the member has never opened the thread."
    isNew: Boolean!
  }

  extend type ForumThread {
    "Null if there is nothing to read, and for a visitor."
    unread: ForumUnread
  }

  extend type Query {
    "The signed-in member's threads with something unread, the latest first."
    unreadForumThreads(offset: Int, limit: Int): [ForumThread!]! @access(to: ACCOUNT)
  }

  extend type Mutation {
    "A marker only moves forward."
    markForumThreadRead(threadId: ID!, position: Int!): ForumThread! @access(to: ACCOUNT)
    markAllForumThreadsRead: Boolean! @access(to: ACCOUNT)
  }
`

/** Joins the member's `marker` and up to `limit` `unread` posts to the threads `t`. */
function joinUnread({ id, membershipId }: Account, limit: number): RawBuilder<unknown> {
  return sql`left join forum_marker marker on marker.account_id = ${id} and marker.thread_id = t.id
    join account reading on reading.id = ${id} and t.is_visible
      and coalesce(marker.position < t.posts_count, t.updated_at > reading.registered_at)
    join lateral (
      select post.position from forum_post post
      where post.thread_id = t.id and post.position > coalesce(marker.position, 0)
        and post.is_visible and post.author_id <> ${membershipId}
        and (marker.position is not null or post.created_at > reading.registered_at)
      order by post.position limit ${limit}
    ) unread on true`
}

function unreadIn({ id }: Row, _: unknown, { db, account, reader }: Context): Promise<Row | null> | null {
  return (
    account &&
    reader.batched('ForumThread.unread', id, async (ids) => {
      const { rows } = await sql<Row>`select t.id, count(*)::integer as count, min(unread.position) as first_position,
          bool_and(marker.position is null) as is_new
        from forum_thread t ${joinUnread(account, MOST_COUNTED)} where t.id = any(${ids}) group by t.id`.execute(db)
      return ids.map((id) => rows.find((row) => row.id === id) ?? null)
    })
  )
}

const MOVE_FORWARD = sql`on conflict (account_id, thread_id)
  do update set position = greatest(forum_marker.position, excluded.position)`

async function markForumThreadRead(
  _: unknown,
  { threadId, position }: { threadId: string; position: number },
  context: Context,
): Promise<Row> {
  const account = accountOf(context)
  const thread = await context.reader.byId('ForumThread', threadId)
  if (!thread) throw badInput('There is no such thread')
  if (position < 1) throw badInput('A position counts from 1')
  const reached = Math.min(position, thread.postsCount as number)
  await sql`insert into forum_marker values (${account.id}, ${threadId}, ${reached}) ${MOVE_FORWARD}`.execute(
    context.db,
  )
  return thread
}

async function markAllForumThreadsRead(_: unknown, __: unknown, context: Context): Promise<boolean> {
  const account = accountOf(context)
  await sql`insert into forum_marker select ${account.id}, t.id, t.posts_count
    from forum_thread t ${joinUnread(account, 1)} ${MOVE_FORWARD}`.execute(context.db)
  return true
}

const resolvers = {
  ForumThread: { unread: unreadIn },
  Query: {
    unreadForumThreads: (_: unknown, page: ListArgs, context: Context) =>
      context.reader.list('ForumThread', page, {
        join: joinUnread(accountOf(context), 1),
        best: sql`t.updated_at desc`,
      }),
  },
  Mutation: { markForumThreadRead, markAllForumThreadsRead },
}

export const unreadApi = { typeDefs, resolvers }
