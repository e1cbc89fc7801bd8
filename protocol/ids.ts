/** How the indexers and storage nodes write the chain's ids as text. */
import { BAG_GROUPS } from './chain/pallets/bag-groups.ts'
import type { BagId, DistributionBucketId } from './chain/pallets/storage-types.ts'
import type { Group } from './chain/pallets/working-group.ts'

export function formatBagId(id: BagId): string {
  if ('Dynamic' in id)
    return 'Member' in id.Dynamic ? `dynamic:member:${id.Dynamic.Member}` : `dynamic:channel:${id.Dynamic.Channel}`
  return 'Council' in id.Static ? 'static:council' : `static:wg:${id.Static.WorkingGroup.toLowerCase()}`
}

/** A chain id written in decimal, or null if the text is not one. */
export const parseId = (text: string): bigint | null =>
  /^\d{1,20}$/.test(text) && BigInt(text) < 2n ** 64n ? BigInt(text) : null

export function parseBagId(text: string): BagId | null {
  const [, kind, rest = ''] = /^(static|dynamic:member|dynamic:channel):(.+)$/.exec(text.toLowerCase()) ?? []
  if (kind === 'static') {
    const group = BAG_GROUPS.find((name) => rest === `wg:${name.toLowerCase()}`)
    return rest === 'council' ? { Static: { Council: null } } : group ? { Static: { WorkingGroup: group } } : null
  }
  const id = parseId(rest)
  return id === null ? null : { Dynamic: kind === 'dynamic:member' ? { Member: id } : { Channel: id } }
}

export const channelBag = (channelId: bigint): BagId => ({ Dynamic: { Channel: channelId } })

export const formatDistributionBucketId = (id: DistributionBucketId): string =>
  `${id.distributionBucketFamilyId}:${id.distributionBucketIndex}`

export function parseDistributionBucketId(text: string): DistributionBucketId {
  const [family = '', index = ''] = text.split(':')
  return { distributionBucketFamilyId: BigInt(family), distributionBucketIndex: BigInt(index) }
}

/** The id of an opening, an application or a worker. */
export const idInGroup = (group: Group, runtimeId: bigint | number): string => `${group}-${runtimeId}`

/** The id of something that an event made, such as a video category. */
export const eventId = (block: number, index: number): string => `${block}-${index}`

export const commentId = (block: number, index: number): string => `METAPROTOCOL-OLYMPIA-${eventId(block, index)}`
