/** Being hired into the content group gives no rights by itself: a curator acts through a curator group. */
import { call, type Call } from './chain/call.ts'
import type { CuratorGroup, ModerationAction } from './chain/pallets/content-types.ts'
import type { ReadChain } from './publishing.ts'

/** The level of every channel, since the live chain lets nobody change it. */
export const ORDINARY_LEVEL = 0

/** A group's permissions cannot be changed later, so a new one gets all that moderating needs. */
const MODERATION: ModerationAction[] = [
  { HideVideo: null },
  { HideChannel: null },
  { DeleteVideoAssets: false },
  { DeleteNonVideoChannelAssets: null },
]

export const createCuratorGroupCall = (): Call =>
  call('content.createCuratorGroup', {
    isActive: true,
    permissionsByLevel: new Map([[ORDINARY_LEVEL, new Set(MODERATION)]]),
  })

export const addCuratorCall = (curatorGroupId: bigint, curatorId: bigint): Call =>
  call('content.addCuratorToGroup', { curatorGroupId, curatorId, permissions: new Set() })

/** The active groups that may hide videos of channels at this level. No indexer lists a group's permissions. */
export async function groupsThatHideVideos(
  read: ReadChain,
  level = ORDINARY_LEVEL,
): Promise<(CuratorGroup & { id: bigint })[]> {
  const ids = Array.from({ length: Number(await read('content.nextCuratorGroupId')) }, (_, id) => BigInt(id))
  const groups = await Promise.all(ids.map(async (id) => ({ id, ...(await read('content.curatorGroupById', id)) })))
  return groups.filter(
    ({ active, permissionsByLevel }) =>
      active && [...(permissionsByLevel.get(level) ?? [])].some((action) => 'HideVideo' in action),
  )
}
