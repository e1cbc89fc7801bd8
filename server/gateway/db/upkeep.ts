/** PGlite has no autovacuum, so the gateway does that work itself. */
import { sql } from 'kysely'
import type { Database } from './tables.ts'

/** Without statistics the planner sorts a whole table for one page of it. Returns the tables that had outgrown theirs. */
export async function refreshStatistics(db: Database): Promise<string[]> {
  const { rows } = await sql<{ name: string }>`
    select relname as name from pg_class
    where relkind = 'r' and relnamespace = current_schema()::regnamespace
      and pg_relation_size(oid) / current_setting('block_size')::integer > relpages * 1.2 + 8`.execute(db)
  for (const { name } of rows) await sql`analyze ${sql.table(name)}`.execute(db)
  return rows.map(({ name }) => name)
}

/** Every update, such as a view's, leaves the old row behind until this frees it. */
export const reclaimSpace = (db: Database): Promise<unknown> => sql`vacuum`.execute(db)
