/** Writes all that the chain cannot give back, as one JSON document with a row on each line. */
import { sql, type RawBuilder } from 'kysely'
import { VERSION } from '#server/service/package.ts'
import { DATABASE_FORMAT } from '../db/migrations.ts'
import type { Database } from '../db/tables.ts'
import { ownTables, type OwnTable } from './own-tables.ts'

/** Of the document. That of its tables is `databaseFormat`. */
export const EXPORT_FORMAT = 1

/** How many rows, by table. */
export type Counts = Record<string, number>

const ROWS_AT_ONCE = 2000

/** JSON holds these exactly. Any other value goes as PostgreSQL's text for it, which keeps big numbers and JSON's own null. */
const AS_JSON = ['text', 'integer', 'boolean', 'date', 'timestamp with time zone']

async function* linesOf(tx: Database, { name, columns }: OwnTable): AsyncGenerator<string> {
  const values = columns.map(({ name, type }): RawBuilder<unknown> =>
    AS_JSON.includes(type) ? sql.id(name) : sql`${sql.id(name)}::text`,
  )
  await sql`declare dump no scroll cursor for
    select row_to_json(t)::text as line from (select ${sql.join(values)} from ${sql.table(name)}) t`.execute(tx)
  for (let separator = '\n'; ; separator = ',\n') {
    const { rows } = await sql<{ line: string }>`fetch ${sql.lit(ROWS_AT_ONCE)} from dump`.execute(tx)
    if (!rows.length) break
    yield separator + rows.map(({ line }) => line).join(',\n')
  }
  await sql`close dump`.execute(tx)
}

/** The export shows one moment, also while a gateway is writing. `write` gets it piece by piece. */
export const exportData = (db: Database, write: (text: AsyncIterable<string>) => Promise<void>): Promise<Counts> =>
  db
    .transaction()
    .setIsolationLevel('repeatable read')
    .execute(async (tx) => {
      const tables = await ownTables(tx)
      const counts: Counts = {}
      for (const { name } of tables) {
        const { rows } = await sql<{ count: number }>`select count(*) from ${sql.table(name)}`.execute(tx)
        counts[name] = rows[0]!.count
      }
      const index = await tx.selectFrom('indexState').select('genesisHash').executeTakeFirst()
      const header = {
        tributaryExport: EXPORT_FORMAT,
        version: VERSION,
        databaseFormat: DATABASE_FORMAT,
        createdAt: new Date(),
        genesisHash: index?.genesisHash ?? null,
        counts,
      }

      async function* document(): AsyncGenerator<string> {
        yield `${JSON.stringify(header).slice(0, -1)},\n"tables":{`
        for (const table of tables) {
          yield `${table === tables[0] ? '' : ','}\n${JSON.stringify(table.name)}:[`
          yield* linesOf(tx, table)
          yield ']'
        }
        yield '\n}}\n'
      }
      await write(document())
      return counts
    })
