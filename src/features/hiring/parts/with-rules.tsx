import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import type { VariablesOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { BLOCK_MS } from '#protocol/joy.ts'
import { useNow } from '#ui/use-now.ts'
import { applyRules, type GatewayFacts, type Ruled } from '../openings.ts'
import { RulesOfOpenings, type OpeningSummary } from '../queries.ts'

/** How a list of openings was asked for. With it, their rules can be asked for before they have come. */
export type Listing = VariablesOf<typeof RulesOfOpenings>

/** Gives openings their stages and ranks, and keeps those up with the time. Without a gateway none has rules. */
export function WithRules<O extends OpeningSummary>({
  openings,
  listing = { where: { id_in: openings.map(({ id }) => id) } },
  children,
}: {
  openings: O[]
  listing?: Listing
  children: (openings: Ruled<O>[]) => ReactNode
}): ReactNode {
  const now = useNow(BLOCK_MS)
  const show = (facts: GatewayFacts): ReactNode => children(openings.map((opening) => applyRules(opening, facts, now)))
  if (!config.gatewayFeatures) return show([])
  return (
    <Query query={RulesOfOpenings} variables={listing}>
      {(facts) => show(facts.openings)}
    </Query>
  )
}
