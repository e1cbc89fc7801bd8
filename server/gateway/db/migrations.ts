import { sql } from 'kysely'
import { ensureKnownFormat } from '#server/service/data-folder.ts'
import { SetupError } from '#server/service/errors.ts'
import { AUDIENCE_TABLES } from '../audience/tables.ts'
import { ACCOUNT_TABLES } from '../auth/tables.ts'
import { CURATION_TABLES } from '../curation/tables.ts'
import { DISCOVERY_TABLES } from '../discovery/tables.ts'
import { FORUM_TABLES } from '../forum/tables.ts'
import { NOTIFICATION_TABLES } from '../notifications/tables.ts'
import { OPERATOR_TABLES } from '../operator/tables.ts'
import { PROGRAM_TABLES } from '../programs/tables.ts'
import { RATE_TABLES } from '../rate-counts.ts'
import { REPORT_TABLES, VISITORS_REPORTS } from '../reports/tables.ts'
import { takeTurn } from './locks.ts'
import type { Database } from './tables.ts'

/**
 * The gateway's own tables. A database's format is the number of steps it has had, so a released step never changes;
 * append a new one. Entity tables need none: they are rebuilt from the chain (`index-tables.ts`).
 */
const STEPS: string[][] = [
  [
    `create table index_state (genesis_hash text not null, height integer not null, layout text not null, tables text[] not null)`,
    ...ACCOUNT_TABLES,
    ...AUDIENCE_TABLES,
    ...NOTIFICATION_TABLES,
    ...FORUM_TABLES,
    ...REPORT_TABLES,
  ],
  [
    ...OPERATOR_TABLES,
    ...PROGRAM_TABLES,
    ...RATE_TABLES,
    `alter table index_state add column block_hash text`,
    ...VISITORS_REPORTS,
    ...CURATION_TABLES,
    ...DISCOVERY_TABLES,
  ],
]

/** `DATABASE_URL` is a common name, and may have been left set for another program. That one's database is refused. */
async function formatOf(tx: Database): Promise<number> {
  const { rows: tables } = await sql<{ name: string }>`
    select tablename as name from pg_tables where schemaname = current_schema() order by 1`.execute(tx)
  if (!tables.length) return 0
  if (!tables.some(({ name }) => name === 'format'))
    throw new SetupError(
      `The database has tables that are not Tributary’s, such as “${tables[0]!.name}”. Give the gateway an empty one.`,
    )
  return (await sql<{ version: number }>`select max(version) as version from format`.execute(tx)).rows[0]!.version
}

export const DATABASE_FORMAT = STEPS.length

/** Brings a database from one format to a later one. */
export async function applySteps(tx: Database, from: number, to: number): Promise<void> {
  for (let done = from; done < to; done++) {
    if (!done) await sql`create table format (version integer primary key)`.execute(tx)
    for (const statement of STEPS[done]!) await sql.raw(statement).execute(tx)
    await sql`insert into format values (${done + 1})`.execute(tx)
  }
}

/** Undoes every step, and drops the index. What an extension has brought stays. */
export async function dropEverything(tx: Database): Promise<void> {
  const { rows } = await sql<{ statement: string }>`
    select 'drop ' || kind || ' if exists ' || name || ' cascade' as statement from (
      select oid, 'table' as kind, oid::regclass::text as name from pg_class
        where relnamespace = current_schema()::regnamespace and relkind = 'r'
      union all select oid, 'function', oid::regprocedure::text from pg_proc
        where pronamespace = current_schema()::regnamespace
    ) made where not exists (select from pg_depend where objid = made.oid and deptype = 'e')`.execute(tx)
  for (const { statement } of rows) await sql.raw(statement).execute(tx)
}

/** All steps that are due commit together. Processes that start at once take turns, and the later finds nothing to do. */
export const migrate = (db: Database): Promise<void> =>
  db.transaction().execute(async (tx) => {
    await takeTurn(tx, 'layout')
    const format = await formatOf(tx)
    ensureKnownFormat('The gateway’s database', format, DATABASE_FORMAT)
    await applySteps(tx, format, DATABASE_FORMAT)
  })
