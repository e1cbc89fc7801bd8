/** A PostgreSQL server, which any number of gateway processes may share. */
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import pg from 'pg'
import { errorCode, errorMessage, SetupError } from '#server/service/errors.ts'
import { loggerFor } from '#server/service/log.ts'
import { QUERY_LIMITS } from '../graphql/limits.ts'
import type { Engine, Lock } from './engine.ts'
import { withPreparedStatements } from './prepared.ts'

const OLDEST_VERSION = 14
const CONNECTIONS = { requests: 10, background: 4 }
const CONNECT_LIMIT_MS = 10_000
const RECONNECT_MS = 1000
/** A connection is worth keeping for its plans. It is renewed at times, so that rare statements make room. */
const REQUEST_POOL = { idleTimeoutMillis: 0, maxLifetimeSeconds: 1800, statement_timeout: QUERY_LIMITS.milliseconds }

const SETTINGS = {
  timezone: 'UTC',
  // Compiling a page's query takes longer than running it.
  jit: 'off',
  // The default is for spinning disks, and has a whole table read for a page of its rows.
  random_page_cost: 1.1,
  // A machine that vanishes loses its locks within half a minute.
  tcp_keepalives_idle: 10,
  tcp_keepalives_interval: 5,
  tcp_keepalives_count: 3,
  tcp_user_timeout: 25_000,
}

/** Values are read as PGlite reads them. */
const types = new pg.TypeOverrides()
types.setTypeParser(pg.types.builtins.INT8, (text) =>
  Number.isSafeInteger(Number(text)) ? Number(text) : BigInt(text),
)
types.setTypeParser(pg.types.builtins.DATE, (text) => new Date(text))

const log = loggerFor('database')

/** The error of a lost connection carries the client, and so the password. */
const reportLoss = (error: unknown): void => log.warn(`Lost a connection to PostgreSQL: ${errorMessage(error)}`)

function createPool(config: pg.PoolConfig): pg.Pool {
  // A connection that breaks between the statements of a transaction fails the next one.
  return new pg.Pool(config).on('error', reportLoss).on('connect', (client) => client.on('error', () => {}))
}

/** A connection outside the pools, for what lasts as long as its session. */
async function openSession(config: pg.ClientConfig): Promise<{ client: pg.Client; ended: AbortSignal }> {
  const ending = new AbortController()
  const client = new pg.Client(config)
  client.on('error', (error) => (reportLoss(error), ending.abort())).on('end', () => ending.abort())
  await client.connect()
  return { client, ended: ending.signal }
}

async function lock(config: pg.ClientConfig, name: string, signal?: AbortSignal): Promise<Lock> {
  const { client, ended } = await openSession(config)
  const release = (): Promise<void> => client.end()
  const giveUp = (): void => void release()
  signal?.addEventListener('abort', giveUp)
  try {
    signal?.throwIfAborted()
    await client.query('select pg_advisory_lock(hashtextextended($1, 0))', [name])
    return { lost: ended, release }
  } catch (error) {
    await release()
    throw error
  } finally {
    signal?.removeEventListener('abort', giveUp)
  }
}

async function listen(
  config: pg.ClientConfig,
  ...[channel, hear]: Parameters<Engine['listen']>
): ReturnType<Engine['listen']> {
  const closing = new AbortController()
  const { signal } = closing

  async function subscribe(): ReturnType<typeof openSession> {
    const session = await openSession(config)
    session.client.on('notification', ({ payload }) => hear(payload ?? ''))
    await session.client.query(`listen ${channel}`)
    return session
  }

  let session = await subscribe()
  async function stayConnected(): Promise<void> {
    while (!signal.aborted) {
      try {
        if (!session.ended.aborted) await once(session.ended, 'abort', { signal })
        await sleep(RECONNECT_MS, null, { signal })
        session = await subscribe()
        hear(null)
      } catch {
        // The loss has been reported, and the next round tries again.
      }
    }
    await session.client.end()
  }

  const running = stayConnected()
  return { close: () => (closing.abort(), running) }
}

/** No message quotes the URL, which may hold a password. */
async function ensureUsable(pool: pg.Pool): Promise<void> {
  const { rows } = await pool
    .query<{ version: number; encoding: string }>(
      `select current_setting('server_version_num')::integer / 10000 as version, current_setting('server_encoding') as encoding`,
    )
    .catch((error: unknown) => {
      throw new SetupError(`Cannot use the database in DATABASE_URL: ${errorMessage(error) || errorCode(error)}.`)
    })
  const { version, encoding } = rows[0]!
  if (version < OLDEST_VERSION)
    throw new SetupError(`DATABASE_URL leads to PostgreSQL ${version}. Tributary needs ${OLDEST_VERSION} or later.`)
  if (encoding !== 'UTF8')
    throw new SetupError(`The database in DATABASE_URL has the encoding ${encoding}. Create it with --encoding UTF8.`)
}

export async function openPostgres(url: string): Promise<Engine> {
  const config: pg.ClientConfig = {
    connectionString: url,
    application_name: 'tributary',
    connectionTimeoutMillis: CONNECT_LIMIT_MS,
    keepAlive: true,
    keepAliveInitialDelayMillis: CONNECT_LIMIT_MS,
    options: Object.entries(SETTINGS)
      .map(([name, value]) => `-c ${name}=${value}`)
      .join(' '),
    types,
  }
  const pool = createPool({ ...config, max: CONNECTIONS.background })
  await ensureUsable(pool).catch((error: unknown) => pool.end().then(() => Promise.reject(error as Error)))
  return {
    isShared: true,
    pool,
    requestPool: withPreparedStatements(createPool({ ...config, ...REQUEST_POOL, max: CONNECTIONS.requests })),
    lock: (name, signal) => lock(config, name, signal),
    listen: (channel, hear) => listen(config, channel, hear),
  }
}
