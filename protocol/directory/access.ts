/** Who is in which group, and what follows from that. Groups are worked out from the chain's roles each time. */
import type { Ledger } from './ledger.ts'
import type { Actor, Class, Entity, Group } from './model.ts'

/** An actor, with the channels that they own. */
export interface Standing {
  actor: Actor
  channelIds: string[]
}

async function standingOf(ledger: Ledger, actor: Actor): Promise<Standing> {
  const [role, id = ''] = actor.split(':')
  return { actor, channelIds: (role === 'member' && (await ledger.get('publisher', id))) || [] }
}

export const isCurator = (actor: Actor): boolean => !actor.startsWith('member:')

export function isInGroup({ actor, channelIds }: Standing, { kind, subjectId, isActive }: Group): boolean {
  if (!isActive) return false
  switch (kind) {
    case 'LEAD':
      return actor === 'lead'
    case 'CURATOR':
      return actor === `curator:${subjectId}`
    case 'MEMBER':
      return actor === `member:${subjectId}`
    case 'PUBLISHER':
      return channelIds.includes(subjectId!)
    case 'ANY_CURATOR':
      return isCurator(actor)
    case 'ANY_MEMBER':
      return !isCurator(actor)
    case 'ANY_PUBLISHER':
      return channelIds.length > 0
  }
}

/** Those of the groups that the actor is in, in the same order. */
export async function groupsAmong(ledger: Ledger, actor: Actor, groupIds: string[]): Promise<string[]> {
  if (!groupIds.length) return []
  const [standing, groups] = [await standingOf(ledger, actor), await ledger.read('group', groupIds)]
  return groups.flatMap((group) => (group && isInGroup(standing, group) ? group.id : []))
}

export interface Rights {
  isController: boolean
  /** As its controller, which a frozen entity does not obey. */
  controls: boolean
  /** The lead maintains every class. */
  maintains: boolean
}

type Ruled = Pick<Class, 'permissions'>
type Held = Pick<Entity, 'controller' | 'isFrozen'>

/** `groupIds` are those that the actor is in. */
export function rightsOf(actor: Actor, groupIds: string[], { permissions }: Ruled, entity: Held): Rights {
  const isController = [actor, ...groupIds.map((id) => `group:${id}`)].includes(entity.controller)
  return {
    isController,
    controls: isController && !entity.isFrozen,
    maintains: actor === 'lead' || permissions.maintainerGroupIds.some((id) => groupIds.includes(id)),
  }
}

export async function rightsTo(ledger: Ledger, actor: Actor, owner: Ruled, entity: Held): Promise<Rights> {
  const controlling = /^group:(\d+)$/.exec(entity.controller)?.[1] ?? []
  const groupIds = await groupsAmong(ledger, actor, owner.permissions.maintainerGroupIds.concat(controlling))
  return rightsOf(actor, groupIds, owner, entity)
}

export const mayWrite = ({ permissions }: Ruled, rights: Rights, property: number): boolean =>
  (rights.controls && !permissions.lockedFromController.some((lock) => lock.property === property)) ||
  (rights.maintains && !permissions.lockedFromMaintainers.includes(property))
