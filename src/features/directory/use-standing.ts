import { skipToken, useQuery } from '@apollo/client/react'
import { useRole } from '#client/roles.ts'
import { useMember } from '#client/session.ts'
import { isInGroup, mayWrite, rightsOf, type Rights } from '#protocol/directory/access.ts'
import type { Class, Controller } from '#protocol/directory/model.ts'
import { Holders, OwnedChannels } from './parts/queries.ts'
import { actorsOf } from './source.ts'

/** What to offer the signed-in member. The dry run has the last word. */
export interface Standing {
  isKnown: boolean
  isCurator: boolean
  isLead: boolean
  mayCreate: (owner: Class) => boolean
  /** One for each of the roles in which they can act. Without an entity, to one that they would create. */
  rightsTo: (owner: Class, entity?: { controller: string; isFrozen: boolean }) => Rights[]
}

export function useStanding(): Standing {
  const [member, role] = [useMember(), useRole('contentWorkingGroup')]
  const fetchPolicy = 'cache-and-network'
  const groups = useQuery(Holders, member ? { fetchPolicy } : skipToken).data?.groups
  const where = { ownerMember: { id_eq: member?.id } }
  const channels = useQuery(OwnedChannels, member ? { variables: { where }, fetchPolicy } : skipToken).data?.channels

  const roles = (member ? actorsOf(member, role) : []).map((actor) => {
    const channelIds = actor.startsWith('member:') ? (channels ?? []).map(({ id }) => id) : []
    return {
      actor,
      groupIds: (groups ?? []).flatMap((group) => (isInGroup({ actor, channelIds }, group) ? group.id : [])),
    }
  })
  const creating = ({ permissions }: Class): typeof roles =>
    roles.filter(
      ({ actor, groupIds }) => actor === 'lead' || groupIds.some((id) => permissions.creatorGroupIds.includes(id)),
    )

  return {
    isKnown: !member || Boolean(groups && channels),
    isCurator: role !== undefined,
    isLead: role?.isLead ?? false,
    mayCreate: (owner) => owner.schemas.length > 0 && creating(owner).length > 0,
    rightsTo: (owner, entity) =>
      (entity ? roles : creating(owner)).map(({ actor, groupIds }) =>
        rightsOf(actor, groupIds, owner, {
          controller: (entity?.controller ?? actor) as Controller,
          isFrozen: entity?.isFrozen ?? false,
        }),
      ),
  }
}

export const mayChange = (all: Rights[]): boolean => all.some(({ controls, maintains }) => controls || maintains)

export const mayWriteAny = (owner: Class, all: Rights[], property: number): boolean =>
  all.some((rights) => mayWrite(owner, rights, property))
