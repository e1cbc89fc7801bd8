import { sql } from 'kysely'
import { INDEX_TABLES } from '#server/gateway/db/index-tables.ts'
import type { Database } from '#server/gateway/db/tables.ts'

/** Every row of these tables as text, in an order that does not depend on how they got there. */
export async function snapshotOf(db: Database, tables: string[], without = '') {
  const rowsOf = async (table: string) => {
    const { rows } = await sql<{
      row: string
    }>`select (to_jsonb(t) - ${without}::text)::text as row from ${sql.table(table)} t`.execute(db)
    return [table, rows.map(({ row }) => row).sort()] as const
  }
  return Object.fromEntries(await Promise.all(tables.map(rowsOf)))
}

/** `seq` is left out: a transaction that is cut short uses up numbers. */
export const snapshotOfIndex = (db: Database) => snapshotOf(db, INDEX_TABLES, 'seq')
