import { CamelCasePlugin, Kysely, PostgresDialect, type KyselyConfig, type PostgresPool } from 'kysely'
import { isPostgresUrl } from './database-url.ts'
import type { Engine } from './engine.ts'
import { migrate } from './migrations.ts'
import type { Database, Tables } from './tables.ts'

const configOf = (pool: PostgresPool): KyselyConfig => ({
  dialect: new PostgresDialect({ pool }),
  plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
})

/** The database as its opener has it. Everything else takes a `Database`, which may also be a transaction. */
export class OpenDatabase extends Kysely<Tables> {
  readonly engine: Engine
  /** For answering callers: its statements have a time limit, and never keep the indexer waiting for a connection. */
  readonly forRequests: Database

  constructor(engine: Engine) {
    super(configOf(engine.pool))
    this.engine = engine
    this.forRequests = new Kysely(configOf(engine.requestPool))
  }

  /** Does the work while no other process, and nothing else in this one, does work of that name. */
  async exclusively<T>(name: string, work: () => Promise<T>): Promise<T> {
    const lock = await this.engine.lock(name)
    return work().finally(lock.release)
  }

  async close(): Promise<void> {
    await this.forRequests.destroy()
    await this.destroy()
  }
}

/** `place` is a PostgreSQL URL, or the folder of an embedded database. Without one, the database lives in memory. */
export async function openDatabase(place?: string): Promise<OpenDatabase> {
  const db = new OpenDatabase(
    place && isPostgresUrl(place)
      ? await (await import('./postgres.ts')).openPostgres(place)
      : await (await import('./embedded.ts')).openEmbedded(place),
  )
  try {
    await migrate(db)
  } catch (error) {
    await db.close()
    throw error
  }
  return db
}
