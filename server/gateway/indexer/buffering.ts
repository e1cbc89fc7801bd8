/**
 * Catching up is bound by trips to the database, and most of a handler's are for rows that the same transaction has
 * just read or written. So `rows.ts` works on buffers, and these are written out together. Handlers need not know:
 * before any other statement runs, the buffers of the tables that it names are flushed.
 */
import {
  CamelCasePlugin,
  DummyDriver,
  Kysely,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type CompiledQuery,
  type DatabaseConnection,
} from 'kysely'
import { createQueues } from '#server/service/queues.ts'
import type { Database, Tables } from '../db/tables.ts'
import type { EntityName } from '../entities/entities.ts'
import { inSnakeCase, RowBuffer } from './row-buffer.ts'

interface Buffer {
  flush: () => Promise<unknown>
  forget?: () => void
}

interface Buffers {
  tx: Database
  /** By the table's name in the database. */
  byTable: Map<string, Buffer>
  answers: Map<string, Promise<unknown>>
}

const buffersOf = new WeakMap<Database, Buffers>()

function bufferFor<B extends Buffer>(db: Database, table: string, create: (tx: Database) => B): B | undefined {
  const [buffers, name] = [buffersOf.get(db), inSnakeCase(table)]
  if (buffers && !buffers.byTable.has(name)) buffers.byTable.set(name, create(buffers.tx))
  return buffers?.byTable.get(name) as B | undefined
}

/** None outside `buffering`. */
export const rowsOf = (db: Database, entity: EntityName): RowBuffer | undefined =>
  bufferFor(db, entity, (tx) => new RowBuffer(tx, entity))

/** For a table that is no entity's: gathers rows by key, the later in place of the earlier, for one call of `write`. */
export async function writeTogether<T>(
  db: Database,
  table: keyof Tables,
  rows: [key: string, row: T][],
  write: (db: Database, rows: T[]) => Promise<unknown>,
): Promise<void> {
  function create(tx: Database) {
    const pending = new Map<string, T>()
    async function flush(): Promise<void> {
      const all = [...pending.values()]
      pending.clear()
      if (all.length) await write(tx, all)
    }
    return { pending, flush }
  }
  const shared = bufferFor(db, table, create)
  const buffer = shared ?? create(db)
  for (const [key, row] of rows) buffer.pending.set(key, row)
  if (!shared) await buffer.flush()
}

/** For what no handler changes: it is read once in a buffered transaction. */
export function readOnce<T>(db: Database, name: string, read: () => Promise<T>): Promise<T> {
  const answers = buffersOf.get(db)?.answers
  if (answers && !answers.has(name)) answers.set(name, read())
  return (answers?.get(name) as Promise<T> | undefined) ?? read()
}

const WRITTEN = /\b(?:update|insert\s+into|delete\s+from)\s+"?(\w+)/gi

/** Passes each statement on to the transaction. To begin or commit another does nothing. */
class FlushingDriver extends DummyDriver {
  readonly #buffers: Buffers
  readonly #inTurn = createQueues()

  constructor(buffers: Buffers) {
    super()
    this.#buffers = buffers
  }

  override acquireConnection(): Promise<DatabaseConnection> {
    const executeQuery = (query: CompiledQuery) => this.#inTurn('statement', () => this.#run(query))
    return Promise.resolve({ executeQuery } as DatabaseConnection)
  }

  async #run(query: CompiledQuery): Promise<unknown> {
    const { tx, byTable } = this.#buffers
    for (const word of new Set(query.sql.match(/\w+/g))) await byTable.get(word)?.flush()
    for (const [, table] of query.sql.matchAll(WRITTEN)) byTable.get(table!)?.forget?.()
    return tx.executeQuery(query)
  }
}

/** It may fail where the same work without it would not: when a row that was inserted and then used is not new. */
export async function buffering<T>(tx: Database, work: (db: Database) => Promise<T>): Promise<T> {
  const buffers: Buffers = { tx, byTable: new Map(), answers: new Map() }
  const db = new Kysely<Tables>({
    dialect: {
      createDriver: () => new FlushingDriver(buffers),
      createAdapter: () => new PostgresAdapter(),
      createIntrospector: (db) => new PostgresIntrospector(db),
      createQueryCompiler: () => new PostgresQueryCompiler(),
    },
    plugins: [new CamelCasePlugin({ maintainNestedObjectKeys: true })],
  })
  // As the transaction that it stands for, so that what would begin one joins it.
  Object.defineProperty(db, 'isTransaction', { value: true })
  buffersOf.set(db, buffers)
  const result = await work(db)
  for (const buffer of buffers.byTable.values()) await buffer.flush()
  return result
}
