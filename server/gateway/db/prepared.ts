/** Planning a page's statements takes longer than running them, and the app sends the same few again and again. */
import type { PostgresPool, PostgresPoolClient } from 'kysely'
import type pg from 'pg'

/** A plan takes the server's memory for as long as its connection lasts. Further statements are planned each time. */
const MOST_FOR_CONNECTION = 150

function preparing(client: pg.PoolClient, names: Map<string, string>): PostgresPoolClient {
  function query(text: string, values: unknown[]): Promise<pg.QueryResult> {
    if (values.length && !names.has(text) && names.size < MOST_FOR_CONNECTION) names.set(text, `s${names.size}`)
    return client.query({ text, values, name: names.get(text) })
  }
  return { query, release: () => client.release() } as unknown as PostgresPoolClient
}

export function withPreparedStatements(pool: pg.Pool): PostgresPool {
  const namesOf = new WeakMap<pg.PoolClient, Map<string, string>>()
  return {
    async connect() {
      const client = await pool.connect()
      if (!namesOf.has(client)) namesOf.set(client, new Map())
      return preparing(client, namesOf.get(client)!)
    },
    end: () => pool.end(),
  }
}
