/** What every request to the auth API passes before its route sees it. */
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { HttpError } from '#server/service/errors.ts'
import type { Database } from '../db/tables.ts'
import { createLimiter } from '../rate-limits.ts'
import type { GatewaySettings, RateLimits } from '../settings.ts'
import { isTrustedOrigin } from './origins.ts'

declare module 'fastify' {
  interface FastifyContextConfig {
    /** Any other route of the auth API refuses a query. */
    takesQuery?: boolean
  }
}

const hasBody = ({ headers }: FastifyRequest): boolean =>
  Number(headers['content-length']) > 0 || 'transfer-encoding' in headers

/** Past a limit the answer is plain text, as Orion's is. */
export function limitRates(app: FastifyInstance, db: Database, limits: RateLimits): void {
  const limiters = new Map(Object.entries(limits).map(([name, limit]) => [name, createLimiter(db, name, limit)]))
  app.addHook('onRequest', async ({ method, routeOptions }, reply) => {
    const route = `${method === 'HEAD' ? 'GET' : method} ${routeOptions.url?.slice(app.prefix.length)}`
    for (const isWithinLimit of [limiters.get('overall'), limiters.get(route)]) {
      if (isWithinLimit && !(await isWithinLimit(reply)))
        return reply.status(429).type('text/plain').send('Too many requests from this address. Try again later.')
    }
  })
}

export function refuseForeignOrigins(app: FastifyInstance, settings: GatewaySettings): void {
  app.addHook('onRequest', async (request, reply) => {
    reply.header('cache-control', 'no-store')
    if (!isTrustedOrigin(request, settings)) throw new HttpError(403, 'This origin may not use the gateway’s accounts.')
  })
}

/** Answers 404, 405 and 415, and 400 to a query that the route does not take. Call it before adding routes. */
export function checkRequestForm(app: FastifyInstance): void {
  const methodsAt = new Map<string, string[]>()
  app.addHook('onRoute', ({ url, method }) => void methodsAt.set(url, [methodsAt.get(url) ?? [], method].flat()))
  app.removeContentTypeParser('text/plain')

  app.addHook('onRequest', async (request, reply) => {
    if (request.is404) {
      const allowed = methodsAt.get(request.url.split('?')[0]!)
      if (!allowed) throw new HttpError(404, 'No such route')
      reply.header('allow', allowed.join(', '))
      throw new HttpError(405, `${request.method} method not allowed`)
    }
    const [parameter] = Object.keys(request.query as object)
    if (parameter !== undefined && !request.routeOptions.config.takesQuery)
      throw new HttpError(400, `Unknown query parameter '${parameter}'`)
    // Some clients name a type even when they send nothing.
    if (!hasBody(request)) delete request.headers['content-type']
  })
  // The hooks of this scope run for unknown routes only if it has a handler of its own for them.
  app.setNotFoundHandler((_request, reply) => reply.status(404).send())
}
