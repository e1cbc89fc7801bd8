import { PGlite } from '@electric-sql/pglite'
import { CamelCasePlugin, Kysely, PostgresDialect, type PostgresPool, type PostgresPoolClient } from 'kysely'
import { migrate } from './migrations.ts'
import type { Database, Tables } from './tables.ts'

/** Presents PGlite as a pool of one `pg` connection, so that the same dialect and code serve both. */
function asPool(pglite: PGlite): PostgresPool {
  let free = Promise.resolve()

  async function query(text: string, parameters: readonly unknown[]) {
    const { rows, affectedRows = 0 } = await pglite.query(text, [...parameters])
    return { rows, rowCount: affectedRows, command: affectedRows ? 'UPDATE' : 'SELECT' }
  }

  async function connect(): Promise<PostgresPoolClient> {
    const previous = free
    let release!: () => void
    free = new Promise((resolve) => (release = resolve))
    await previous
    return { query, release } as PostgresPoolClient
  }

  return { connect, end: () => free.then(() => pglite.close()) }
}

/** Without a folder, the database lives in memory. */
export async function openDatabase(folder?: string): Promise<Database> {
  const pool = asPool(await PGlite.create(folder))
  const db = new Kysely<Tables>({
    dialect: new PostgresDialect({ pool }),
    plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
  })
  try {
    await migrate(db)
  } catch (error) {
    await db.destroy()
    throw error
  }
  return db
}
