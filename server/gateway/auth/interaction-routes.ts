import type { FastifyInstance } from 'fastify'
import { sql } from 'kysely'
import { LRUCache } from 'lru-cache'
import { z } from 'zod'
import { HttpError } from '#server/service/errors.ts'
import { parse } from '#server/service/http.ts'
import { MINUTE_MS } from '../time.ts'
import { OK, sessionOf, text, type AuthServices } from './route-kit.ts'

const REPEAT_AFTER_MS = 5 * MINUTE_MS

const interaction = z.object({ type: text(100), entityId: text(100) })

export function interactionRoutes(app: FastifyInstance, services: AuthServices): void {
  /** Who did what is never stored: only the day's total is. */
  const countedAt = new LRUCache<string, number>({ max: 50_000 })

  app.post('/register-user-interaction', async (request) => {
    const { visitorIdHash } = await sessionOf(services, request)
    const { type, entityId } = parse(interaction, request.body)
    const key = JSON.stringify([visitorIdHash, type, entityId])
    if (Date.now() - (countedAt.get(key) ?? 0) < REPEAT_AFTER_MS)
      throw new HttpError(429, 'This interaction has been counted in the last 5 minutes.')
    countedAt.set(key, Date.now())

    await services.db
      .insertInto('interactionCount')
      .values({ type, entityId, day: new Date(new Date().setUTCHours(0, 0, 0, 0)), count: 1 })
      .onConflict((conflict) =>
        conflict.columns(['type', 'entityId', 'day']).doUpdateSet({ count: sql`interaction_count.count + 1` }),
      )
      .execute()
    return OK
  })
}
