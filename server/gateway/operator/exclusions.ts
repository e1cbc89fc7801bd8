/** Hiding at this gateway alone. The decisions stand in `exclusion`; each entity's `isExcluded` mirrors them. */
import { sql } from 'kysely'
import type { Database } from '../db/tables.ts'
import { readOnce } from '../indexer/buffering.ts'
import { countComment } from '../indexer/remarks/comment-counts.ts'
import { announce } from '../live-updates.ts'
import type { Excludable } from './tables.ts'

/** The indexer starts a row's flag from this. */
export async function wasExcluded(db: Database, entity: Excludable, subjectId: string): Promise<boolean> {
  const excluded = await readOnce(db, `excluded ${entity}`, async () => {
    const rows = await db.selectFrom('exclusion').select('subjectId').where('entity', '=', entity).execute()
    return new Set(rows.map((row) => row.subjectId))
  })
  return excluded.has(subjectId)
}

async function recount(db: Database, commentIds: string[], step: 1 | -1): Promise<void> {
  const comments = await db
    .selectFrom('Comment')
    .select(['videoId', 'parentCommentId'])
    .where(sql<boolean>`id = any(${commentIds})`)
    .where('status', '=', 'VISIBLE')
    .execute()
  for (const { videoId, parentCommentId } of comments) await countComment(db, videoId, parentCommentId, step)
}

/** Returns the ids that it changed: those that exist, and were not so already. Joins a transaction if given one. */
export async function setExcluded(
  db: Database,
  entity: Excludable,
  ids: string[],
  isExcluded: boolean,
  rationale: string | null = null,
): Promise<string[]> {
  if (!db.isTransaction) return db.transaction().execute((tx) => setExcluded(tx, entity, ids, isExcluded, rationale))

  const { rows } = await sql<{ id: string }>`update ${sql.table(entity)} set is_excluded = ${isExcluded}
    where id = any(${ids}) and is_excluded <> ${isExcluded} returning id`.execute(db)
  const changed = rows.map(({ id }) => id)
  await (
    isExcluded
      ? sql`insert into exclusion (entity, subject_id, rationale)
          select ${entity}, unnest(${changed}::text[]), ${rationale} on conflict do nothing`
      : sql`delete from exclusion where entity = ${entity} and subject_id = any(${ids})`
  ).execute(db)
  if (entity === 'Comment') await recount(db, changed, isExcluded ? -1 : 1)
  await announce(db, 'entities')
  return changed
}
