import { maxTokensPlugin } from '@escape.tech/graphql-armor-max-tokens'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { createYoga } from 'graphql-yoga'
import type { Sessions } from '../auth/sessions.ts'
import type { Database } from '../db/tables.ts'
import type { LiveUpdates } from '../live-updates.ts'
import { programOf } from '../programs/tokens.ts'
import { callerOf } from '../rate-limits.ts'
import { sendCompressed } from './compression.ts'
import { createContext, type Extras } from './context.ts'
import { costLimit } from './cost.ts'
import { sendGraphiql, wantsGraphiql } from './graphiql.ts'
import { QUERY_LIMITS } from './limits.ts'
import { liveQueries } from './live-query.ts'
import { buildSchema } from './schema.ts'
import { sizeLimits } from './size-limits.ts'
import { createSockets, type Sockets } from './sockets.ts'
import { explainOrMask, withDeadline } from './time-limit.ts'

export function graphqlRoute(
  app: FastifyInstance,
  db: Database,
  sessions: Sessions,
  updates: LiveUpdates,
  extras: Extras,
): Sockets {
  const yoga = createYoga<{ req: FastifyRequest }>({
    schema: buildSchema(),
    context: async ({ req }) =>
      createContext(withDeadline(db), (await sessions.of(req)) ?? (await programOf(db, req)), {
        ...extras,
        callerAddress: callerOf(req),
      }),
    plugins: [maxTokensPlugin({ n: QUERY_LIMITS.tokens }), sizeLimits, costLimit, liveQueries],
    maskedErrors: { maskError: explainOrMask },
    logging: {
      debug() {},
      info() {},
      warn: (warning) => app.log.warn(warning),
      error: (err: unknown) => app.log.error({ err }, 'A query failed'),
    },
    cors: false,
    graphiql: false,
    landingPage: false,
  })

  const sockets = createSockets(yoga, updates)
  app.addHook('preClose', sockets.close)

  app.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    bodyLimit: QUERY_LIMITS.bodyBytes,
    async handler(req, reply) {
      if (req.headers.upgrade?.toLowerCase() === 'websocket') return sockets.accept(req, reply)
      if (wantsGraphiql(req)) return sendGraphiql(req, reply)
      const response = await yoga.handleNodeRequestAndResponse(req, reply, { req })
      reply.status(response.status).headers(Object.fromEntries(response.headers)).header('cache-control', 'no-store')
      return sendCompressed(reply, await response.text())
    },
  })
  return sockets
}
