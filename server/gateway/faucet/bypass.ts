import { timingSafeEqual } from 'node:crypto'
import type { FastifyRequest } from 'fastify'
import { LRUCache } from 'lru-cache'
import { hashOf } from '../auth/secrets.ts'
import { callerOf } from '../rate-limits.ts'
import { HOUR_MS } from '../time.ts'
import { Refusal } from './refusal.ts'

const WRONG_TRIES_PER_HOUR = 3

const isSame = (a: string, b: string): boolean => timingSafeEqual(Buffer.from(hashOf(a)), Buffer.from(hashOf(b)))

/**
 * Returns a check of whether a request carries the bypass key, as the second word of `Authorization`.
 * It refuses a wrong key, and any key from a caller who has been guessing.
 */
export function createBypassCheck(key: string | undefined): (request: FastifyRequest) => boolean {
  const wrongTries = new LRUCache<string, number[]>({ max: 10_000 })
  return (request) => {
    const offered = request.headers.authorization?.split(/\s+/)[1]
    if (!key || !offered) return false
    const caller = callerOf(request)
    const recent = (wrongTries.get(caller) ?? []).filter((at) => at > Date.now() - HOUR_MS)
    if (recent.length < WRONG_TRIES_PER_HOUR) {
      if (isSame(offered, key)) return true
      wrongTries.set(caller, [...recent, Date.now()])
    }
    throw new Refusal(403, 'Unauthorized')
  }
}
