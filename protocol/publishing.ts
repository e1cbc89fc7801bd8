/** The calls that create channels and videos. Their prices are read from the chain just before, as it demands. */
import { textToHex, type Hex } from './bytes.ts'
import { call, type Call } from './chain/call.ts'
import { storageFee, sum } from './chain/funds.ts'
import type { StorageAssets } from './chain/pallets/content-types.ts'
import type { DistributionBucketId } from './chain/pallets/storage-types.ts'
import type { StorageKeys, StorageName, StorageValue } from './chain/runtime.ts'
import { channelBag } from './ids.ts'
import { ChannelMetadata, ContentMetadata, type VideoMetadata } from './metadata/content.ts'

export type ReadChain = <N extends StorageName>(name: N, ...keys: StorageKeys<N>) => Promise<StorageValue<N>>

export interface HashedFile {
  size: number
  hash: string
}

/** A call with what it takes from its sender besides the transaction fee. */
export interface Priced {
  call: Call
  /** Returned when the thing is deleted. */
  deposit?: bigint
  /** Paid for storing files; not returned. */
  storageFee?: bigint
  /** Deposits that it gives back. */
  refund?: bigint
}

/** Wraps a new channel's or video's metadata, so that an app gets the credit for it. */
export type Attribute = (rawAction: Hex, assets: StorageAssets | null) => Promise<Hex>

const unattributed: Attribute = (rawAction) => Promise.resolve(rawAction)

/** The chain wants to be told this. Every bucket of the bag counts, also one that has no operator. */
export const bucketWitness = async (read: ReadChain, channelId: bigint): Promise<number> =>
  (await read('storage.bags', channelBag(channelId))).storedBy.size

export async function priceFiles(read: ReadChain, files: HashedFile[]) {
  const [rate, bond] = await Promise.all([
    read('storage.dataObjectPerMegabyteFee'),
    read('storage.dataObjectStateBloatBondValue'),
  ])
  const objectCreationList = files.map(({ size, hash }) => ({ size: BigInt(size), ipfsContentId: textToHex(hash) }))
  const assets: StorageAssets | null = files.length ? { objectCreationList, expectedDataSizeFee: rate } : null
  return {
    params: { assets, expectedDataObjectStateBloatBond: bond },
    deposit: bond * BigInt(files.length),
    storageFee: storageFee(sum(objectCreationList.map(({ size }) => size)), rate),
  }
}

export interface NewChannel {
  memberId: bigint
  metadata: ChannelMetadata
  files: HashedFile[]
  storageBuckets: Set<bigint>
  distributionBuckets: Set<DistributionBucketId>
  attribute?: Attribute
}

export async function createChannelCall(
  read: ReadChain,
  { memberId, metadata, files, attribute = unattributed, ...buckets }: NewChannel,
): Promise<Priced> {
  const [bond, priced] = await Promise.all([read('content.channelStateBloatBondValue'), priceFiles(read, files)])
  const params = {
    ...priced.params,
    ...buckets,
    meta: await attribute(ChannelMetadata.encode(metadata), priced.params.assets),
    collaborators: new Map(),
    expectedChannelStateBloatBond: bond,
  }
  return {
    call: call('content.createChannel', { channelOwner: { Member: memberId }, params }),
    deposit: bond + priced.deposit,
    storageFee: priced.storageFee,
  }
}

export interface NewVideo {
  memberId: bigint
  channelId: bigint
  metadata: VideoMetadata
  files: HashedFile[]
  attribute?: Attribute
}

export async function createVideoCall(
  read: ReadChain,
  { memberId, channelId, metadata, files, attribute = unattributed }: NewVideo,
): Promise<Priced> {
  const [bond, storageBucketsNumWitness, priced] = await Promise.all([
    read('content.videoStateBloatBondValue'),
    bucketWitness(read, channelId),
    priceFiles(read, files),
  ])
  const params = {
    ...priced.params,
    meta: await attribute(ContentMetadata.encode({ videoMetadata: metadata }), priced.params.assets),
    autoIssueNft: null,
    expectedVideoStateBloatBond: bond,
    storageBucketsNumWitness,
  }
  return {
    call: call('content.createVideo', { actor: { Member: memberId }, channelId, params }),
    deposit: bond + priced.deposit,
    storageFee: priced.storageFee,
  }
}
