import { sql } from 'kysely'
import type { Database } from './tables.ts'

/**
 * Makes transactions that give the same name run one after another, in whichever process. Call it first in one that
 * reads, decides and then writes, where no unique index would catch a race.
 */
export async function takeTurn(tx: Database, name: string): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`.execute(tx)
}
