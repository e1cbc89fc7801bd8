/** The list of openings as its address describes it: `show`, `group` and `q`. */
import { config } from '#client/config.ts'
import type { VariablesOf } from '#client/graphql/graphql.ts'
import type { Openings } from './queries.ts'
import { isGroup } from './words.ts'

type Where = NonNullable<VariablesOf<typeof Openings>['where']>

const MAX_WORDS = 8
export const ON_CHAIN = { status_json: { isTypeOf_eq: 'OpeningStatusOpen' } }
const CLOSED = { status_json: { isTypeOf_in: ['OpeningStatusFilled', 'OpeningStatusCancelled'] } }

/** Null where there can be none, because only a gateway knows the stage. */
export function stageFilter(show: string, time: number): Where | null {
  if (!config.gatewayFeatures) return show === 'closed' ? CLOSED : show === 'upcoming' ? null : ON_CHAIN
  const now = new Date(time).toISOString()
  const [waits, hasClosed, hasExpired] = [{ startsAt_gt: now }, { closesAt_lte: now }, { expiresAt_lte: now }]
  if (show === 'upcoming') return { ...ON_CHAIN, rules: waits }
  if (show === 'review') return { ...ON_CHAIN, rules: { ...hasClosed, NOT: [hasExpired] } }
  if (show === 'closed') return { OR: [CLOSED, { rules: hasExpired }] }
  return { ...ON_CHAIN, NOT: [{ rules: waits }, { rules: hasClosed }] }
}

/** For openings and announcements alike. The query node's `contains` ignores case already. */
export function searchFilter(group: string, text: string) {
  const words = (text.match(/[^\s\0]+/g) ?? []).slice(0, MAX_WORDS)
  const operator = config.gatewayFeatures ? 'containsInsensitive' : 'contains'
  const mentions = (word: string) => ({
    OR: ['title', 'shortDescription', 'description'].map((field) => ({ [`${field}_${operator}`]: word })),
  })
  return {
    ...(isGroup(group) && { group: { id_eq: group } }),
    ...(words.length > 0 && { metadata: { AND: words.map(mentions) } }),
  }
}
