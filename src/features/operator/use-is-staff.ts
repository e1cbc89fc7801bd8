import { skipToken, useQuery } from '@apollo/client/react'
import { config } from '#client/config.ts'
import { sectionsFor } from './sections.ts'
import { OwnRights } from './session-queries.ts'

/** Whether any of the operator's pages is open to the signed-in member. */
export function useIsStaff(): boolean {
  const { data } = useQuery(OwnRights, config.gatewayFeatures ? { fetchPolicy: 'cache-and-network' } : skipToken)
  return sectionsFor(data?.ownRights ?? []).length > 0
}
