import { sql } from 'kysely'
import type { Database } from '../db/tables.ts'

/** Says whether the account did not follow the channel before. */
export async function follow(db: Database, accountId: string, channelId: string): Promise<boolean> {
  const added = await db
    .insertInto('channelFollow')
    .values({ accountId, channelId })
    .onConflict((conflict) => conflict.doNothing())
    .returning('channelId')
    .execute()
  return added.length > 0
}

/** Says whether the account did follow the channel. */
export async function unfollow(db: Database, accountId: string, channelId: string): Promise<boolean> {
  const removed = await db
    .deleteFrom('channelFollow')
    .where('accountId', '=', accountId)
    .where('channelId', '=', channelId)
    .returning('channelId')
    .execute()
  return removed.length > 0
}

export async function followsOf(db: Database, channelId: string): Promise<number> {
  const { follows } = await db
    .selectFrom('channelFollow')
    .select(sql<number>`count(*)::integer`.as('follows'))
    .where('channelId', '=', channelId)
    .executeTakeFirstOrThrow()
  return follows
}

/** The latest first. */
export const followedBy = (db: Database, accountId: string): Promise<{ channelId: string; followedAt: Date }[]> =>
  db
    .selectFrom('channelFollow')
    .select(['channelId', 'followedAt'])
    .where('accountId', '=', accountId)
    .orderBy('followedAt', 'desc')
    .execute()
