import rateLimit from '@fastify/rate-limit'
import type { FastifyInstance } from 'fastify'
import { HttpError } from '#server/service/errors.ts'
import { accountRoutes } from './account-routes.ts'
import { isTrustedOrigin } from './origins.ts'
import type { AuthServices } from './route-kit.ts'
import { sessionRoutes } from './session-routes.ts'

/** Orion's auth API. Register it under `/api/v1`. */
export async function authRoutes(app: FastifyInstance, services: AuthServices): Promise<void> {
  const { rateLimits, allowedOrigins } = services.settings
  if (rateLimits) await app.register(rateLimit, { max: 300, timeWindow: 15 * 60_000, enableDraftSpec: true })

  app.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store')
    if (!isTrustedOrigin(request, allowedOrigins))
      throw new HttpError(403, 'This origin may not use the gateway’s accounts.')
  })
  sessionRoutes(app, services)
  accountRoutes(app, services)
}
