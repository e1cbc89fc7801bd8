/** The gateway's own tables, as the database's catalogue lists them, so that a new one needs no mention here. */
import { sql } from 'kysely'
import type { Database } from '../db/tables.ts'
import { inSnakeCase } from '../indexer/row-buffer.ts'

export interface OwnTable {
  /** As it is spelt in the database. */
  name: string
  /** Without those that the database computes. `type` is SQL; `sequence` names the source of a generated number. */
  columns: { name: string; type: string; sequence: string | null }[]
  /** The other tables that it refers to. */
  parents: string[]
}

/** These describe the database itself. */
const BOOKKEEPING = ['format', 'index_state']

/** Each comes after those that it refers to. */
function parentsFirst(tables: OwnTable[]): OwnTable[] {
  if (!tables.length) return []
  const free = tables.filter(({ parents }) => !tables.some(({ name }) => parents.includes(name)))
  if (!free.length)
    throw new Error(`Tables refer to each other in a circle: ${tables.map(({ name }) => name).join(', ')}`)
  return [...free, ...parentsFirst(tables.filter((table) => !free.includes(table)))]
}

/** Leaves out what follows from the chain, and unlogged tables, which hold only what a crash may lose. */
export async function ownTables(db: Database): Promise<OwnTable[]> {
  const index = await db.selectFrom('indexState').select('tables').executeTakeFirst()
  const others = [...BOOKKEEPING, ...(index?.tables ?? []).map(inSnakeCase)]
  const { rows } = await sql<OwnTable>`
    select relname::text as name,
      (select jsonb_agg(jsonb_build_object(
          'name', attname,
          'type', format_type(atttypid, atttypmod),
          'sequence', pg_get_serial_sequence(quote_ident(relname), attname)
        ) order by attnum)
        from pg_attribute where attrelid = t.oid and attnum > 0 and not attisdropped and attgenerated = '') as columns,
      array(select parent.relname::text from pg_constraint join pg_class parent on parent.oid = confrelid
        where conrelid = t.oid and confrelid <> t.oid) as parents
    from pg_class t
    where relnamespace = current_schema()::regnamespace and relkind = 'r' and relpersistence = 'p'
      and relname <> all(${others}::text[])
    order by relname`.execute(db)
  return parentsFirst(rows)
}
