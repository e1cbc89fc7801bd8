import type { FastifyInstance } from 'fastify'
import { sql } from 'kysely'
import { z } from 'zod'
import { HttpError } from '#server/service/errors.ts'
import { parse } from '#server/service/http.ts'
import { countUse } from '../rate-counts.ts'
import { MINUTE_MS } from '../time.ts'
import { OK, sessionOf, text, type AuthServices } from './route-kit.ts'

const REPEAT_AFTER_MS = 5 * MINUTE_MS

const interaction = z.object({ type: text(100), entityId: text(100) })

export function interactionRoutes(app: FastifyInstance, services: AuthServices): void {
  app.post('/register-user-interaction', async (request) => {
    const { visitorIdHash } = await sessionOf(services, request)
    const { type, entityId } = parse(interaction, request.body)
    // Of who did what, only a hash is kept, and only for a while. What stays is the day's total.
    const { count } = await countUse(services.db, ['interaction', visitorIdHash, type, entityId], REPEAT_AFTER_MS)
    if (count > 1) throw new HttpError(429, 'This interaction has been counted in the last 5 minutes.')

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
