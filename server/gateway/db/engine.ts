import type { PostgresPool } from 'kysely'

export interface Lock {
  /** Aborts if the lock is lost with its connection. Another process may then hold it. */
  lost: AbortSignal
  release: () => Promise<void>
}

/** All that differs between PostgreSQL and the embedded database. */
export interface Engine {
  /** True for PostgreSQL, which other processes may be using too. */
  isShared: boolean
  pool: PostgresPool
  /** Connections of their own for callers' requests. A statement on one is ended if it takes too long. */
  requestPool: PostgresPool
  /** Hears `pg_notify` from any process. It is given null when something may have been missed. */
  listen: (channel: string, hear: (payload: string | null) => void) => Promise<{ close: () => Promise<void> }>
  /** Waits until no process holds the lock, and takes it. A process that dies lets go. Rejects if `signal` aborts first. */
  lock: (name: string, signal?: AbortSignal) => Promise<Lock>
}
