import { sql } from 'kysely'
import { errorCode } from '#server/service/errors.ts'
import type { Database } from './tables.ts'

/** A lock was not free in time, or there was a deadlock. The transaction can be tried again. */
export const isContention = (error: unknown): boolean => ['55P03', '40P01'].includes(errorCode(error) ?? '')

/**
 * Makes transactions that give the same name run one after another, in whichever process. Call it first in one that
 * reads, decides and then writes, where no unique index would catch a race.
 */
export async function takeTurn(tx: Database, name: string): Promise<void> {
  await sql`select pg_advisory_xact_lock(hashtextextended(${name}, 0))`.execute(tx)
}
