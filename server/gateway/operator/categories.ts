/** Which categories this gateway shows. The decisions stand in `category_support`; `isSupported` mirrors them. */
import { sql, type RawBuilder } from 'kysely'
import type { Database } from '../db/tables.ts'
import { readOptions } from './options.ts'

/** The id under which videos without a category are decided on. */
export const NO_CATEGORY = ''

/** A category is decided on once, when it is first indexed, so a rebuild of the index finds the same answer. */
export async function admitCategory(db: Database, categoryId: string): Promise<boolean> {
  const { isSupported } = await db
    .insertInto('categorySupport')
    .values({ categoryId, isSupported: (await readOptions(db)).supportNewCategories })
    .onConflict((conflict) => conflict.column('categoryId').doUpdateSet({ categoryId }))
    .returning('isSupported')
    .executeTakeFirstOrThrow()
  return isSupported
}

/** Runs in a transaction. `decisions` selects pairs of a category's id and whether it is supported. */
export async function decideSupport(tx: Database, decisions: RawBuilder<unknown>): Promise<void> {
  await sql`insert into category_support ${decisions}
    on conflict (category_id) do update set is_supported = excluded.is_supported`.execute(tx)
  await sql`update video_category set is_supported = decided.is_supported from category_support decided
    where decided.category_id = id and video_category.is_supported <> decided.is_supported`.execute(tx)
}

export async function unsupportedCategoryIds(db: Database): Promise<string[]> {
  const rows = await db.selectFrom('categorySupport').select('categoryId').where('isSupported', '=', false).execute()
  return rows.map(({ categoryId }) => categoryId)
}
