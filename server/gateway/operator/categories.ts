/** Which categories this gateway shows. The decisions stand in `category_support`; `isSupported` mirrors them. */
import type { Database } from '../db/tables.ts'
import { readOptions } from './options.ts'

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
