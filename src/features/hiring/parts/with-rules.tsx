import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import { Query } from '#client/graphql/query.tsx'
import { BLOCK_MS } from '#protocol/joy.ts'
import { useNow } from '#ui/use-now.ts'
import { applyRules, type GatewayFacts, type Ruled } from '../openings.ts'
import { RulesOfOpenings, type OpeningSummary } from '../queries.ts'

/** Gives openings their stages and ranks, and keeps those up with the time. Without a gateway none has rules. */
export function WithRules<O extends OpeningSummary>({
  openings,
  children,
}: {
  openings: O[]
  children: (openings: Ruled<O>[]) => ReactNode
}): ReactNode {
  const now = useNow(BLOCK_MS)
  const show = (facts: GatewayFacts): ReactNode => children(openings.map((opening) => applyRules(opening, facts, now)))
  if (!config.gatewayFeatures) return show([])
  return (
    <Query query={RulesOfOpenings} variables={{ ids: openings.map(({ id }) => id) }}>
      {(facts) => show(facts.openings)}
    </Query>
  )
}
