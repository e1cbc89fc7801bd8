import { GraphQLError } from 'graphql'

export const QUERY_LIMITS = {
  /** Also the length of a list for which no limit is given. */
  pageSize: 1000,
  rows: 20_000,
  depth: 12,
  tokens: 5000,
  filterDepth: 8,
  filterTerms: 200,
  bodyBytes: 256 * 1024,
}

export const badInput = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } })
