/** The calls that change and delete channels and videos. Counts and deposits are read from the chain, not an index. */
import type { Hex } from './bytes.ts'
import { call } from './chain/call.ts'
import { sum } from './chain/funds.ts'
import type { Agents } from './chain/pallets/content-types.ts'
import { channelBag } from './ids.ts'
import { ChannelMetadata, ContentMetadata, type VideoMetadata } from './metadata/content.ts'
import { bucketWitness, priceFiles, type HashedFile, type Priced, type ReadChain } from './publishing.ts'

/** What is left out stays as it is, and needs no permission. */
interface Edit<Metadata> {
  memberId: bigint
  metadata?: Metadata
  files?: HashedFile[]
  /** Objects that are replaced or no longer wanted. */
  removed?: bigint[]
}

async function depositsOf(read: ReadChain, channelId: bigint, objectIds: Set<bigint>): Promise<bigint> {
  const objects = await Promise.all(
    [...objectIds].map((id) => read('storage.dataObjectsById', channelBag(channelId), id)),
  )
  return sum(objects.map(({ stateBloatBond }) => stateBloatBond.amount))
}

async function priceEdit(
  read: ReadChain,
  channelId: bigint,
  { files = [], removed = [] }: Edit<unknown>,
  newMeta: Hex | null,
) {
  const assetsToRemove = new Set(removed)
  const [{ params, ...price }, storageBucketsNumWitness, refund] = await Promise.all([
    priceFiles(read, files),
    bucketWitness(read, channelId),
    depositsOf(read, channelId, assetsToRemove),
  ])
  const { assets: assetsToUpload, expectedDataObjectStateBloatBond } = params
  return {
    params: { assetsToUpload, newMeta, assetsToRemove, expectedDataObjectStateBloatBond, storageBucketsNumWitness },
    price: { ...price, refund },
  }
}

export async function updateChannelCall(
  read: ReadChain,
  edit: Edit<ChannelMetadata> & { channelId: bigint; collaborators?: Agents },
): Promise<Priced> {
  const { memberId, channelId, metadata, collaborators = null } = edit
  const { params, price } = await priceEdit(read, channelId, edit, metadata ? ChannelMetadata.encode(metadata) : null)
  const actor = { Member: memberId }
  return { call: call('content.updateChannel', { actor, channelId, params: { ...params, collaborators } }), ...price }
}

export async function updateVideoCall(
  read: ReadChain,
  edit: Edit<VideoMetadata> & { channelId: bigint; videoId: bigint },
): Promise<Priced> {
  const { memberId, channelId, videoId, metadata } = edit
  const newMeta = metadata ? ContentMetadata.encode({ videoMetadata: metadata }) : null
  const { params, price } = await priceEdit(read, channelId, edit, newMeta)
  const actor = { Member: memberId }
  return { call: call('content.updateVideo', { actor, videoId, params: { ...params, autoIssueNft: null } }), ...price }
}

export async function deleteVideoCall(read: ReadChain, memberId: bigint, videoId: bigint): Promise<Priced> {
  const { inChannel, dataObjects, videoStateBloatBond } = await read('content.videoById', videoId)
  const [storageBucketsNumWitness, deposits] = await Promise.all([
    bucketWitness(read, inChannel),
    depositsOf(read, inChannel, dataObjects),
  ])
  const numObjectsToDelete = BigInt(dataObjects.size)
  return {
    call: call('content.deleteVideo', {
      actor: { Member: memberId },
      videoId,
      numObjectsToDelete,
      storageBucketsNumWitness,
    }),
    refund: videoStateBloatBond.amount + deposits,
  }
}

/** The chain refuses this while the channel has videos. */
export async function deleteChannelCall(read: ReadChain, memberId: bigint, channelId: bigint): Promise<Priced> {
  const [channel, bag] = await Promise.all([
    read('content.channelById', channelId),
    read('storage.bags', channelBag(channelId)),
  ])
  return {
    call: call('content.deleteChannel', {
      actor: { Member: memberId },
      channelId,
      channelBagWitness: { storageBucketsNum: bag.storedBy.size, distributionBucketsNum: bag.distributedBy.size },
      numObjectsToDelete: bag.objectsNumber,
    }),
    refund: channel.channelStateBloatBond.amount + (await depositsOf(read, channelId, channel.dataObjects)),
  }
}
