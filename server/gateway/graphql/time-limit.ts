import { GraphQLError } from 'graphql'
import { maskError } from 'graphql-yoga'
import { errorCode } from '#server/service/errors.ts'
import type { Database } from '../db/tables.ts'
import { QUERY_LIMITS } from './limits.ts'

/** PostgreSQL's code for a statement that it has ended. */
const CANCELLED = '57014'

const tooSlow = (path?: GraphQLError['path']): GraphQLError =>
  new GraphQLError(`A request takes at most ${QUERY_LIMITS.milliseconds / 1000} seconds; ask for less`, {
    path,
    extensions: { code: 'TIMEOUT' },
  })

/** The database for one request: once its time is up, no further statement is begun. */
export function withDeadline(db: Database): Database {
  const deadline = performance.now() + QUERY_LIMITS.milliseconds
  return db.withPlugin({
    transformQuery({ node }) {
      if (performance.now() > deadline) throw tooSlow()
      return node
    },
    transformResult: ({ result }) => Promise.resolve(result),
  })
}

/** Says so when PostgreSQL has ended a statement. Any other fault of the gateway's stays hidden from the caller. */
export const explainOrMask: typeof maskError = (error, message) =>
  error instanceof GraphQLError && errorCode(error.originalError) === CANCELLED
    ? tooSlow(error.path)
    : maskError(error, message, false)
