/** Makes a database's own tables those of an export. */
import { sql } from 'kysely'
import { errorCode, errorMessage, SetupError } from '#server/service/errors.ts'
import { readJsonStream } from '#server/service/json-stream.ts'
import { emptyIndex, holdIndex } from '../db/index-tables.ts'
import { applySteps, DATABASE_FORMAT, dropEverything } from '../db/migrations.ts'
import type { Database } from '../db/tables.ts'
import { ownTables, type OwnTable } from './own-tables.ts'
import { OWN_ROWS, type OwnExport } from './read-export.ts'

/** Rows wait in a temporary table, because a tool that sorts a file's keys puts children before their parents. */
async function stage(tx: Database, file: string): Promise<void> {
  await sql`create temporary table staged (name text, position integer, fields jsonb) on commit drop`.execute(tx)
  for await (const found of readJsonStream(file, [OWN_ROWS])) {
    const rows = JSON.stringify(found.map(({ at, value }) => [at[1], at[2], value]))
    await sql`insert into staged select r ->> 0, (r ->> 1)::integer, r -> 2
      from jsonb_array_elements(${rows}::text::jsonb) r`.execute(tx)
  }
  await sql`create index on staged (name, position)`.execute(tx)
}

/** PostgreSQL would take 01/02/2024 too, and guess which number is the month. */
async function ensureIsoDates(tx: Database, name: string, columns: OwnTable['columns']): Promise<void> {
  const dates = columns.flatMap((column) => (/^(date|timestamp)/.test(column.type) ? column.name : []))
  const { rows } = await sql<{ position: number; field: string }>`
    select position, field from staged, unnest(${dates}::text[]) field
    where name = ${name} and fields ->> field !~ ${'^([0-9]{4,}-|-?infinity$)'} limit 1`.execute(tx)
  if (rows[0]) throw new SetupError(`${rows[0].field} in row ${rows[0].position + 1} of “${name}” is not in ISO 8601`)
}

async function fill(tx: Database, { name, columns }: OwnTable): Promise<void> {
  const table = sql.table(name)
  const names = columns.map((column) => column.name)
  const { rows } = await sql<{ position: number }>`select position from staged where name = ${name} and
    case when jsonb_typeof(fields) = 'object' then not fields ?& ${names}::text[] or fields - ${names}::text[] <> '{}'
    else true end limit 1`.execute(tx)
  if (rows[0]) throw new SetupError(`row ${rows[0].position + 1} of “${name}” should have just ${names.join(', ')}`)
  await ensureIsoDates(tx, name, columns)

  const values = columns.map(({ name, type }) => sql`(fields ->> ${sql.lit(name)})::${sql.raw(type)}`)
  // A step may have put rows there, and what a trigger would write is in the export already.
  await sql`alter table ${table} disable trigger user`.execute(tx)
  await sql`delete from ${table}`.execute(tx)
  await sql`insert into ${table} (${sql.join(names.map((name) => sql.id(name)))}) overriding system value
    select ${sql.join(values)} from staged where name = ${name} order by position`.execute(tx)
  await sql`alter table ${table} enable trigger user`.execute(tx)
  for (const { name, sequence } of columns)
    if (sequence) await sql`select setval(${sequence}::text::regclass, max(${sql.id(name)})) from ${table}`.execute(tx)
}

/** The tables are made as the export's version had them, filled, and then brought up to date like any old database. */
async function replaceAll(tx: Database, { file, databaseFormat, genesisHash, counts }: OwnExport): Promise<void> {
  await dropEverything(tx)
  await applySteps(tx, 0, databaseFormat)
  const tables = await ownTables(tx)
  const stranger = Object.keys(counts).find((table) => !tables.some(({ name }) => name === table))
  if (stranger !== undefined) throw new SetupError(`a gateway has no table “${stranger}”`)
  await stage(tx, file)
  for (const table of tables) if (table.name in counts) await fill(tx, table)
  await applySteps(tx, databaseFormat, DATABASE_FORMAT)
  if (genesisHash) await emptyIndex(tx, genesisHash)
}

/** PostgreSQL's classes of error for a bad value and for a broken constraint. */
const isBadData = (error: unknown): boolean => /^2[23]/.test(errorCode(error) ?? '')

/** Runs an import in one transaction, so that it changes everything or nothing. */
export const importing = <T>(db: Database, file: string, work: (tx: Database) => Promise<T>): Promise<T> =>
  db
    .transaction()
    .execute(work)
    .catch((cause: unknown) => {
      if (!(cause instanceof SetupError) && !isBadData(cause)) throw cause
      throw new SetupError(`Cannot import ${file}: ${errorMessage(cause)}. Nothing was changed.`, { cause })
    })

/** Accounts that are there already may hold the only copy of a key, so they go only with `replace`. */
export const importOwn = (db: Database, source: OwnExport, { replace = false } = {}): Promise<void> =>
  importing(db, source.file, async (tx) => {
    const { genesisHash = source.genesisHash } = (await holdIndex(tx)) ?? {}
    await sql`lock table account`.execute(tx)
    if (!replace && source.genesisHash && genesisHash !== source.genesisHash)
      throw new SetupError('it is from another chain than this database. To overwrite the database, add --replace')
    if (!replace && (await tx.selectFrom('account').select('id').limit(1).executeTakeFirst()))
      throw new SetupError('this gateway has accounts, which would be lost. Export them first, and then add --replace')
    await replaceAll(tx, { ...source, genesisHash: source.genesisHash ?? genesisHash })
  })
