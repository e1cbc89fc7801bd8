import type { FastifyRequest } from 'fastify'
import { isSameSecret } from '#server/service/same-secret.ts'
import { takeTurn } from '../db/locks.ts'
import type { Database } from '../db/tables.ts'
import { countUse, usesOf, type RateKey } from '../rate-counts.ts'
import { callerOf } from '../rate-limits.ts'
import { HOUR_MS } from '../time.ts'
import { Refusal } from './refusal.ts'

const WRONG_TRIES_PER_HOUR = 3

/**
 * Whether a request carries the bypass key, as the second word of `Authorization`.
 * It refuses a wrong key, and any key from a caller who has been guessing.
 */
export async function hasBypassKey(db: Database, key: string | undefined, request: FastifyRequest): Promise<boolean> {
  const offered = request.headers.authorization?.split(/\s+/)[1]
  if (!key || !offered) return false
  const wrongTries: RateKey = ['wrong bypass key', callerOf(request)]
  const isAccepted = await db.transaction().execute(async (tx) => {
    await takeTurn(tx, wrongTries.join())
    if ((await usesOf(tx, wrongTries)) < WRONG_TRIES_PER_HOUR && isSameSecret(offered, key)) return true
    await countUse(tx, wrongTries, HOUR_MS)
    return false
  })
  if (!isAccepted) throw new Refusal(403, 'Unauthorized')
  return true
}
