import { GraphQLError } from 'graphql'

export const QUERY_LIMITS = {
  /** Also the length of a list for which no limit is given. */
  pageSize: 1000,
  rows: 20_000,
  depth: 12,
  /** With every fragment written out. */
  fields: 1000,
  aliases: 50,
  /** See `cost.ts`. */
  cost: 500_000,
  /** Trips to the database for entities. */
  reads: 200,
  tokens: 5000,
  filterDepth: 8,
  filterTerms: 200,
  bodyBytes: 256 * 1024,
  milliseconds: 5000,
}

export const badInput = (message: string): GraphQLError =>
  new GraphQLError(message, { extensions: { code: 'BAD_USER_INPUT' } })

export function ensureBetween(name: string, value: number, least: number, most: number): number {
  if (value < least || value > most) throw badInput(`${name} is from ${least} to ${most}`)
  return value
}

/** PostgreSQL's text cannot hold it. */
export function ensureNoNul(...texts: (string | null | undefined)[]): void {
  if (texts.some((text) => text?.includes('\0'))) throw badInput('Text cannot contain the character U+0000')
}
