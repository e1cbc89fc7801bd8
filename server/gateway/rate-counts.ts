/** How often something has been done lately, counted in the database so that all processes agree. */
import { sql } from 'kysely'
import { hashOf } from './auth/secrets.ts'
import type { Database } from './db/tables.ts'

export interface RateTables {
  rateCount: { keyHash: string; count: number; resetsAt: Date }
}

/** Unlogged: a count is not worth a wait for the disk. A crash of the database forgets them all. */
export const RATE_TABLES = [
  `create unlogged table rate_count (key_hash text primary key, count integer not null, resets_at timestamptz not null)`,
]

/** What is done, and then by whom or to what. Only its hash is stored. */
export type RateKey = [action: string, ...by: string[]]

const hashOfKey = (key: RateKey): string => hashOf(JSON.stringify(key))

/** Counts one more use, and returns the count with it. A window begins with its first use. */
export async function countUse(
  db: Database,
  key: RateKey,
  windowMs: number,
): Promise<{ count: number; secondsLeft: number }> {
  const now = new Date()
  const isOver = sql`rate_count.resets_at <= ${now}`
  const { count, resetsAt } = await db
    .insertInto('rateCount')
    .values({ keyHash: hashOfKey(key), count: 1, resetsAt: new Date(now.getTime() + windowMs) })
    .onConflict((conflict) =>
      conflict.column('keyHash').doUpdateSet({
        count: sql`case when ${isOver} then 1 else rate_count.count + 1 end`,
        resetsAt: sql`case when ${isOver} then excluded.resets_at else rate_count.resets_at end`,
      }),
    )
    .returning(['count', 'resetsAt'])
    .executeTakeFirstOrThrow()
  return { count, secondsLeft: Math.ceil((resetsAt.getTime() - now.getTime()) / 1000) }
}

/** The count in the present window, which this leaves as it is. */
export async function usesOf(db: Database, key: RateKey): Promise<number> {
  const row = await db
    .selectFrom('rateCount')
    .select('count')
    .where('keyHash', '=', hashOfKey(key))
    .where('resetsAt', '>', new Date())
    .executeTakeFirst()
  return row?.count ?? 0
}

export async function forgetOldCounts(db: Database): Promise<void> {
  await db.deleteFrom('rateCount').where('resetsAt', '<=', new Date()).execute()
}
