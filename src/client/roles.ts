import { skipToken, useQuery } from '@apollo/client/react'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import type { ResultOf, VariablesOf } from './graphql/graphql.ts'
import { Roles } from './queries.ts'
import { useMember, type Member } from './session.ts'

export type Role = ResultOf<typeof Roles>['workers'][number]

export const rolesOf = (member: Member, group: Group): VariablesOf<typeof Roles> => ({
  where: { membership: { id_eq: member.id }, group: { id_eq: group }, isActive_eq: true },
})

/** The lead's role counts before any other. */
export const mainRole = (roles: Role[]): Role | undefined => roles.find(({ isLead }) => isLead) ?? roles[0]

/** The signed-in member's role in a working group, once known. */
export function useRole(group: Group): Role | undefined {
  const member = useMember()
  const { data } = useQuery(Roles, member ? { variables: rolesOf(member, group) } : skipToken)
  return member && data ? mainRole(data.workers) : undefined
}
