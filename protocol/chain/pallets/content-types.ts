import {
  bool,
  bytes,
  map,
  oneOf,
  option,
  set,
  struct,
  tuple,
  u8,
  u32,
  u64,
  u128,
  unit,
  variants,
  vec,
  type Value,
} from '../../scale/types.ts'
import { bond } from './bond.ts'
import { nftCounter, nftIssuance, nftLimit, ownedNft } from './nft-types.ts'
import { distributionBucketId, newObject } from './storage-types.ts'

/** A curator acts as a group's id and a content worker's id. */
export const actor = variants('ContentActor', { Curator: tuple(u64, u64), Member: u64, Lead: unit })
export type ContentActor = Value<typeof actor>

export const channelOwner = variants('ChannelOwner', { Member: u64, CuratorGroup: u64 })
export type ChannelOwner = Value<typeof channelOwner>

const channelPermission = oneOf('ChannelActionPermission', [
  'UpdateChannelMetadata',
  'ManageNonVideoChannelAssets',
  'ManageChannelCollaborators',
  'UpdateVideoMetadata',
  'AddVideo',
  'ManageVideoAssets',
  'DeleteChannel',
  'DeleteVideo',
  'ManageVideoNfts',
  'AgentRemark',
  'TransferChannel',
  'ClaimChannelReward',
  'WithdrawFromChannelBalance',
  'IssueCreatorToken',
  'ClaimCreatorTokenPatronage',
  'InitAndManageCreatorTokenSale',
  'CreatorTokenIssuerTransfer',
  'MakeCreatorTokenPermissionless',
  'ReduceCreatorTokenPatronageRate',
  'ManageRevenueSplits',
  'DeissueCreatorToken',
  'AmmControl',
])
export type ChannelPermission = Value<typeof channelPermission>

export const channelPermissions = set(channelPermission)
export const agents = map(u64, channelPermissions)
export type Agents = Value<typeof agents>

export const pausableFeature = oneOf('PausableChannelFeature', [
  'ChannelFundsTransfer',
  'CreatorCashout',
  'VideoNftIssuance',
  'VideoCreation',
  'VideoUpdate',
  'ChannelUpdate',
  'CreatorTokenIssuance',
])

/** `DeleteVideoAssets` carries whether the video is an NFT. */
const moderationAction = variants('ContentModerationAction', {
  HideVideo: unit,
  HideChannel: unit,
  ChangeChannelFeatureStatus: pausableFeature,
  DeleteVideoAssets: bool,
  DeleteNonVideoChannelAssets: unit,
  UpdateChannelNftLimits: unit,
})
export type ModerationAction = Value<typeof moderationAction>

/** What a group's curators may do to channels of each privilege level. */
export const permissionsByLevel = map(u8, set(moderationAction))

export const curatorGroup = struct('CuratorGroupRecord', { curators: agents, active: bool, permissionsByLevel })
export type CuratorGroup = Value<typeof curatorGroup>

export const channel = struct('ChannelRecord', {
  owner: channelOwner,
  numVideos: u64,
  collaborators: agents,
  cumulativeRewardClaimed: u128,
  privilegeLevel: u8,
  pausedFeatures: set(pausableFeature),
  transferStatus: variants('ChannelTransferStatus', {
    NoActiveTransfer: unit,
    PendingTransfer: struct('PendingTransfer', {
      newOwner: channelOwner,
      transferParams: struct('TransferCommitmentParameters', {
        newCollaborators: agents,
        price: u128,
        transferId: u64,
      }),
    }),
  }),
  dataObjects: set(u64),
  dailyNftLimit: nftLimit,
  weeklyNftLimit: nftLimit,
  dailyNftCounter: nftCounter,
  weeklyNftCounter: nftCounter,
  creatorTokenId: option(u64),
  channelStateBloatBond: bond,
})
export type Channel = Value<typeof channel>

export const video = struct('VideoRecord', {
  inChannel: u64,
  nftStatus: option(ownedNft),
  dataObjects: set(u64),
  videoStateBloatBond: bond,
})
export type Video = Value<typeof video>

/** `expectedDataSizeFee` is the rate per MiB, not a total. */
const storageAssets = struct('StorageAssetsRecord', { objectCreationList: vec(newObject), expectedDataSizeFee: u128 })
export type StorageAssets = Value<typeof storageAssets>

const created = { assets: option(storageAssets), meta: option(bytes) }
const updated = { assetsToUpload: option(storageAssets), newMeta: option(bytes), assetsToRemove: set(u64) }
const updateWitness = { expectedDataObjectStateBloatBond: u128, storageBucketsNumWitness: option(u32) }

export const channelCreation = struct('ChannelCreationParametersRecord', {
  ...created,
  collaborators: agents,
  storageBuckets: set(u64),
  distributionBuckets: set(distributionBucketId),
  expectedChannelStateBloatBond: u128,
  expectedDataObjectStateBloatBond: u128,
})

export const channelUpdate = struct('ChannelUpdateParametersRecord', {
  ...updated,
  collaborators: option(agents),
  ...updateWitness,
})

export const videoCreation = struct('VideoCreationParametersRecord', {
  ...created,
  autoIssueNft: option(nftIssuance),
  expectedVideoStateBloatBond: u128,
  expectedDataObjectStateBloatBond: u128,
  storageBucketsNumWitness: u32,
})

export const videoUpdate = struct('VideoUpdateParametersRecord', {
  ...updated,
  autoIssueNft: option(nftIssuance),
  ...updateWitness,
})
