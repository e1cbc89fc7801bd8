import { initGraphQLTada } from 'gql.tada'
import type { introspection } from './schema.generated.d.ts'

/**
 * Writes an operation, typed against the gateway's schema. A directive on it says which API it is for:
 * none for content (valid on Orion too), `@governance` (valid on the query node too), or `@gateway` (ours only).
 * Pass `where` as one variable, because the upstreams type ids differently.
 */
export const graphql = initGraphQLTada<{
  introspection: introspection
  disableMasking: true
  scalars: { BigInt: string; DateTime: string; JSONObject: Record<string, unknown> }
}>()

export type { ResultOf, VariablesOf } from 'gql.tada'
