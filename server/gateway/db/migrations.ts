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

/** `DATABASE_URL` is a common name, and may have been left set for another program. */
async function ensureOurs(tx: Database): Promise<void> {
  const { rows } = await sql<{ name: string }>`
    select tablename as name from pg_tables where schemaname = current_schema() order by 1`.execute(tx)
  if (rows.length && !rows.some(({ name }) => name === 'format'))
    throw new SetupError(
      `The database has tables that are not Tributary’s, such as “${rows[0]!.name}”. Give the gateway an empty one.`,
    )
}

export async function migrate(db: Database): Promise<void> {
  await db.transaction().execute(async (tx) => {
    await takeTurn(tx, 'layout')
    await ensureOurs(tx)
    await sql`create table if not exists format (version integer primary key)`.execute(tx)
    const { rows } = await sql<{ version: number | null }>`select max(version) as version from format`.execute(tx)
    const version = rows[0]?.version ?? 0
    ensureKnownFormat('The gateway’s database', version, STEPS.length)
    for (const [position, statements] of STEPS.entries()) {
      if (position < version) continue
      for (const statement of statements) await sql.raw(statement).execute(tx)
      await sql`insert into format values (${position + 1})`.execute(tx)
    }
  })
}
