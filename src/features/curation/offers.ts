/** What the viewer can do to an item. The desk offers nothing else, so no button leads to a call that must fail. */
import type { ContentActor } from '#protocol/chain/pallets/content-types.ts'
import { actorWith, readCuratorGroups, type Curator, type NumberedGroup, type Power } from '#protocol/curators.ts'
import type { ReadChain } from '#protocol/publishing.ts'
import { keyOf, type Item } from './items.ts'

export const ACTIONS = ['dismiss', 'rejectAppeal', 'restore', 'hide', 'remove', 'deleteFiles'] as const
export type Action = (typeof ACTIONS)[number]

interface Facts {
  level: number
  isNft: boolean
  files: Set<bigint>
}

/** What the chain says of the curator groups, and of some items by their keys. */
export interface Standing {
  groups: NumberedGroup[]
  facts: Map<string, Facts>
}

export type Placed = Pick<Item, 'kind' | 'id' | 'channelId'>

async function factsOf(read: ReadChain, { kind, id, channelId }: Placed): Promise<Facts> {
  const [channel, video] = await Promise.all([
    read('content.channelById', BigInt(channelId!)),
    kind === 'Video' ? read('content.videoById', BigInt(id)) : null,
  ])
  const files = kind === 'Comment' ? new Set<bigint>() : (video ?? channel).dataObjects
  return { level: channel.privilegeLevel, isNft: Boolean(video?.nftStatus), files }
}

export async function readStanding(read: ReadChain, items: Placed[]): Promise<Standing> {
  const entries = items
    .filter(({ channelId }) => channelId)
    .map(async (item) => [keyOf(item), await factsOf(read, item)] as const)
  const [groups, facts] = await Promise.all([readCuratorGroups(read), Promise.all(entries)])
  return { groups, facts: new Map(facts) }
}

/** A comment counts as part of its video, and rejecting an appeal takes what restoring would. */
function powerFor(action: Action, { kind }: Item, { isNft }: Facts): Power {
  if (action !== 'deleteFiles') return kind === 'Channel' ? 'hideChannels' : 'hideVideos'
  return kind === 'Channel' ? 'deleteChannelFiles' : isNft ? 'deleteNftFiles' : 'deleteVideoFiles'
}

export function actorFor(action: Action, item: Item, curator: Curator, standing: Standing): ContentActor | null {
  const facts = standing.facts.get(keyOf(item))
  return facts ? actorWith(standing.groups, curator, powerFor(action, item, facts), facts.level) : null
}

export interface Viewer {
  memberId: string
  curator?: Curator
  /** Undefined until the chain has answered. */
  standing?: Standing
}

export const isColleagues = ({ claimant }: Item, memberId: string): boolean =>
  Boolean(claimant && claimant.id !== memberId)

export function offersFor(item: Item, { memberId, curator, standing }: Viewer): Action[] {
  if (isColleagues(item, memberId)) return []
  const may = (action: Action): unknown => curator && standing && actorFor(action, item, curator, standing)
  const offered: Record<Action, unknown> = {
    dismiss: item.isWaiting && !item.hasAppeal,
    rejectAppeal: item.hasAppeal && may('rejectAppeal'),
    restore: item.isHidden && may('restore'),
    hide: !item.isHidden && may('hide'),
    remove: item.removal,
    deleteFiles: standing?.facts.get(keyOf(item))?.files.size && may('deleteFiles'),
  }
  return ACTIONS.filter((action) => offered[action])
}
