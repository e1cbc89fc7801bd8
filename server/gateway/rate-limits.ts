import { normalizeIP } from '@fastify/rate-limit'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { Database } from './db/tables.ts'
import { countUse } from './rate-counts.ts'
import type { RateLimit } from './settings.ts'
import { MINUTE_MS } from './time.ts'

/**
 * Who a request counts against. An IPv6 caller is a whole /64, and the port that some proxies add is left out.
 * A closed connection has no address, so callers who have hung up share one count.
 */
export const callerOf = ({ ip = 'gone' }: FastifyRequest): string =>
  normalizeIP(ip.replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2'))

/** Counts a request, says in the reply's headers what is left, and returns whether the request is within the limit. */
export type Limiter = (reply: FastifyReply) => Promise<boolean>

export const createLimiter =
  (db: Database, name: string, { requests, minutes }: RateLimit): Limiter =>
  async (reply) => {
    const { count, secondsLeft } = await countUse(db, [name, callerOf(reply.request)], minutes * MINUTE_MS)
    reply.headers({
      'ratelimit-limit': requests,
      'ratelimit-remaining': Math.max(requests - count, 0),
      'ratelimit-reset': secondsLeft,
      ...(count > requests && { 'retry-after': secondsLeft }),
    })
    return count <= requests
  }

/** Behind a proxy that is not trusted, all callers share its address and its limits. The operator is told once. */
export function warnOfUntrustedProxy(app: FastifyInstance): void {
  let hasWarned = false
  app.addHook('onRequest', (request, _reply, done) => {
    // `ips` is the connection's address, and then each that a trusted proxy has passed on.
    if (!hasWarned && request.headers['x-forwarded-for'] && (request.ips?.length ?? 1) === 1) {
      hasWarned = true
      app.log.warn(`X-Forwarded-For from ${request.ip} is ignored. If that is your proxy, add it to trustProxy.`)
    }
    done()
  })
}
