/** PGlite: PostgreSQL as WebAssembly in this process, with one connection. */
import { setImmediate as nextTick } from 'node:timers/promises'
import { PGlite } from '@electric-sql/pglite'
import type { PostgresPool, PostgresPoolClient } from 'kysely'
import { openDurably } from './durable.ts'
import type { Engine, Lock } from './engine.ts'

/** Gives out one turn at a time. Each resolves to the function that ends it. */
function createTurns(): () => Promise<() => void> {
  let free = Promise.resolve()
  return async () => {
    const previous = free
    let end!: () => void
    free = new Promise((resolve) => (end = resolve))
    await previous
    return end
  }
}

/** PGlite answers without a turn of the event loop, so a run of statements would keep every socket waiting. */
const LONGEST_RUN_MS = 10

/** Presents PGlite as a pool of one `pg` connection, so that the same dialect and code serve both. */
function asPool(pglite: PGlite): PostgresPool {
  const nextTurn = createTurns()
  let pausedAt = 0

  async function query(text: string, parameters: readonly unknown[]) {
    if (performance.now() - pausedAt > LONGEST_RUN_MS) pausedAt = await nextTick().then(() => performance.now())
    const { rows, affectedRows = 0 } = await pglite.query(text, [...parameters])
    return { rows, rowCount: affectedRows, command: affectedRows ? 'UPDATE' : 'SELECT' }
  }

  return {
    connect: async () => ({ query, release: await nextTurn() }) as PostgresPoolClient,
    async end() {
      const end = await nextTurn()
      await pglite.close().finally(end)
    },
  }
}

/** No other process can open the database, so its locks need not leave this one. */
function createLocks(): Engine['lock'] {
  const turns = new Map<string, ReturnType<typeof createTurns>>()
  return (name, signal) =>
    new Promise<Lock>((resolve, reject) => {
      signal?.throwIfAborted()
      const giveUp = (): void => reject(signal!.reason as Error)
      signal?.addEventListener('abort', giveUp)
      if (!turns.has(name)) turns.set(name, createTurns())
      void turns.get(name)!().then((end) => {
        signal?.removeEventListener('abort', giveUp)
        if (signal?.aborted) end()
        else resolve({ lost: new AbortController().signal, release: () => Promise.resolve(end()) })
      })
    })
}

/** Without a folder, the database lives in memory. */
export async function openEmbedded(folder?: string): Promise<Engine> {
  const pglite = await (folder === undefined ? PGlite.create() : openDurably(folder))
  const pool = asPool(pglite)
  return {
    isShared: false,
    pool,
    requestPool: { connect: () => pool.connect(), end: () => Promise.resolve() },
    lock: createLocks(),
    async listen(channel, hear) {
      // In its turn, or it would become part of somebody's transaction.
      const connection = await pool.connect()
      await connection.query(`listen ${channel}`, []).finally(() => connection.release())
      const stop = pglite.onNotification((name, payload) => name === channel && hear(payload))
      return { close: () => Promise.resolve(stop()) }
    },
  }
}
