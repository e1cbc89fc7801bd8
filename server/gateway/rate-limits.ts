import { normalizeIP } from '@fastify/rate-limit'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import type { RateLimit } from './settings.ts'
import { MINUTE_MS } from './time.ts'

/** How many callers each limit remembers. */
const CALLERS = 50_000

/** Who a request counts against. An IPv6 caller is a whole /64, and the port that some proxies add is left out. */
export const callerOf = ({ ip }: FastifyRequest): string =>
  normalizeIP(ip.replace(/^\[(.+)\](?::\d+)?$|^([\d.]+):\d+$/, '$1$2'))

/** Counts a request, says in the reply's headers what is left, and returns whether the request is within the limit. */
export type Limiter = (reply: FastifyReply) => Promise<boolean>

export function createLimiter(app: FastifyInstance, { requests, minutes }: RateLimit): Limiter {
  const options = { max: requests, timeWindow: minutes * MINUTE_MS, keyGenerator: callerOf, cache: CALLERS }
  const count = app.createRateLimit(options)
  return async (reply) => {
    const state = await count(reply.request)
    if (state.isAllowed) return true
    reply.headers({
      'ratelimit-limit': state.max,
      'ratelimit-remaining': state.remaining,
      'ratelimit-reset': state.ttlInSeconds,
      ...(state.isExceeded && { 'retry-after': state.ttlInSeconds }),
    })
    return !state.isExceeded
  }
}

/** Behind a proxy that is not trusted, all callers share its address and its limits. The operator is told once. */
export function warnOfUntrustedProxy(app: FastifyInstance): void {
  let hasWarned = false
  app.addHook('onRequest', (request, _reply, done) => {
    if (!hasWarned && request.headers['x-forwarded-for'] && request.ip === request.socket.remoteAddress) {
      hasWarned = true
      app.log.warn(`X-Forwarded-For from ${request.ip} is ignored. If that is your proxy, add it to trustProxy.`)
    }
    done()
  })
}
