import { maxDepthPlugin } from '@escape.tech/graphql-armor-max-depth'
import { maxTokensPlugin } from '@escape.tech/graphql-armor-max-tokens'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { createYoga } from 'graphql-yoga'
import type { Sessions } from '../auth/sessions.ts'
import type { Database } from '../db/tables.ts'
import { programOf } from '../programs/tokens.ts'
import { callerOf } from '../rate-limits.ts'
import { createContext, type Extras } from './context.ts'
import { fieldLimit } from './field-limit.ts'
import { QUERY_LIMITS } from './limits.ts'
import { buildSchema } from './schema.ts'

export function graphqlRoute(app: FastifyInstance, db: Database, sessions: Sessions, extras: Extras): void {
  const yoga = createYoga<{ req: FastifyRequest }>({
    schema: buildSchema(),
    context: async ({ req }) =>
      createContext(db, (await sessions.of(req)) ?? (await programOf(db, req)), {
        ...extras,
        callerAddress: callerOf(req),
      }),
    plugins: [
      maxTokensPlugin({ n: QUERY_LIMITS.tokens }),
      maxDepthPlugin({ n: QUERY_LIMITS.depth, flattenFragments: true }),
      fieldLimit,
    ],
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

  app.route({
    url: '/graphql',
    method: ['GET', 'POST'],
    bodyLimit: QUERY_LIMITS.bodyBytes,
    async handler(req, reply) {
      const response = await yoga.handleNodeRequestAndResponse(req, reply, { req })
      return reply
        .status(response.status)
        .headers(Object.fromEntries(response.headers))
        .header('cache-control', 'no-store')
        .send(await response.text())
    },
  })
}
