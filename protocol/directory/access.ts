/** Who is in which group, and what follows from that. Groups are worked out from the chain's roles each time. */
import type { Ledger } from './ledger.ts'
import type { Actor, Class, Entity, Group } from './model.ts'

/** An actor, with the channels that they own. */
export interface Standing {
  actor: Actor
  channelIds: string[]
}

export async function standingOf(ledger: Ledger, actor: Actor): Promise<Standing> {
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

export async function rightsTo(
  ledger: Ledger,
  actor: Actor,
  { permissions }: Pick<Class, 'permissions'>,
  { controller, isFrozen }: Pick<Entity, 'controller' | 'isFrozen'>,
): Promise<Rights> {
  const isAmong = async (groupIds: string[]): Promise<boolean> =>
    (await groupsAmong(ledger, actor, groupIds)).length > 0
  const isController = controller.startsWith('group:') ? await isAmong([controller.slice(6)]) : controller === actor
  return {
    isController,
    controls: isController && !isFrozen,
    maintains: actor === 'lead' || (await isAmong(permissions.maintainerGroupIds)),
  }
}

export const mayWrite = ({ permissions }: Pick<Class, 'permissions'>, rights: Rights, property: number): boolean =>
  (rights.controls && !permissions.lockedFromController.some((lock) => lock.property === property)) ||
  (rights.maintains && !permissions.lockedFromMaintainers.includes(property))
