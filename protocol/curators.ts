/** Being hired into the content group gives no rights by itself: a curator acts through a curator group. */
import { call, type Call } from './chain/call.ts'
import type { ContentActor, CuratorGroup, ModerationAction } from './chain/pallets/content-types.ts'
import type { ReadChain } from './publishing.ts'

/** The level of every channel, since the live chain lets nobody change it. */
export const ORDINARY_LEVEL = 0

const FIRST_GROUP_ID = 1n

/** The permissions that the live chain lets a group use. */
const POWERS = {
  hideVideos: { HideVideo: null },
  hideChannels: { HideChannel: null },
  deleteVideoFiles: { DeleteVideoAssets: false },
  deleteNftFiles: { DeleteVideoAssets: true },
  deleteChannelFiles: { DeleteNonVideoChannelAssets: null },
} satisfies Record<string, ModerationAction>

export type Power = keyof typeof POWERS

export const ALL_POWERS = Object.keys(POWERS) as Power[]

/** A group's permissions cannot be changed later, so by default a new one gets all that moderating needs. */
export const USUAL_POWERS = ALL_POWERS.filter((power) => power !== 'deleteNftFiles')

export type NumberedGroup = CuratorGroup & { id: bigint }

/** A worker of the content group. */
export interface Curator {
  runtimeId: number
  isLead: boolean
}

export const createCuratorGroupCall = (
  powersByLevel: [level: number, powers: Power[]][] = [[ORDINARY_LEVEL, USUAL_POWERS]],
  isActive = true,
): Call =>
  call('content.createCuratorGroup', {
    isActive,
    permissionsByLevel: new Map(
      powersByLevel.map(([level, powers]) => [level, new Set<ModerationAction>(powers.map((power) => POWERS[power]))]),
    ),
  })

export const addCuratorCall = (curatorGroupId: bigint, curatorId: bigint): Call =>
  call('content.addCuratorToGroup', { curatorGroupId, curatorId, permissions: new Set() })

/** No indexer lists a group's permissions, since no event carries them. */
export async function readCuratorGroups(read: ReadChain): Promise<NumberedGroup[]> {
  const count = Number((await read('content.nextCuratorGroupId')) - FIRST_GROUP_ID)
  const ids = Array.from({ length: count }, (_, position) => FIRST_GROUP_ID + BigInt(position))
  return Promise.all(ids.map(async (id) => ({ id, ...(await read('content.curatorGroupById', id)) })))
}

export function powersAt({ permissionsByLevel }: CuratorGroup, level: number): Power[] {
  const granted = [...(permissionsByLevel.get(level) ?? [])].map((action) => JSON.stringify(action))
  return ALL_POWERS.filter((power) => granted.includes(JSON.stringify(POWERS[power])))
}

const may = (group: CuratorGroup, power: Power, level: number): boolean =>
  group.active && powersAt(group, level).includes(power)

export const groupsThatHideVideos = async (read: ReadChain): Promise<NumberedGroup[]> =>
  (await readCuratorGroups(read)).filter((group) => may(group, 'hideVideos', ORDINARY_LEVEL))

/** As whom the curator can use that power on a channel of that level, or null if the chain would refuse. */
export function actorWith(
  groups: NumberedGroup[],
  { runtimeId, isLead }: Curator,
  power: Power,
  level: number,
): ContentActor | null {
  if (isLead) return { Lead: null }
  const curatorId = BigInt(runtimeId)
  const group = groups.find((each) => each.curators.has(curatorId) && may(each, power, level))
  return group ? { Curator: [group.id, curatorId] } : null
}
