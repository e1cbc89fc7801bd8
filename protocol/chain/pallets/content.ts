import {
  account,
  bool,
  bytes,
  oneOf,
  option,
  set,
  struct,
  u8,
  u32,
  u64,
  u128,
  unit,
  variants,
} from '../../scale/types.ts'
import { constant, pallet, stored } from '../pallet.ts'
import {
  actor,
  agents,
  channel,
  channelCreation,
  channelOwner,
  channelPermissions,
  channelUpdate,
  curatorGroup,
  pausableFeature,
  permissionsByLevel,
  video,
  videoCreation,
  videoUpdate,
} from './content-types.ts'
import { nftLimit } from './nft-types.ts'

const ids = set(u64)
const channelId = u64
const videoId = u64
const rationale = bytes

const bagWitness = struct('ChannelBagWitness', { storageBucketsNum: u32, distributionBucketsNum: u32 })
const transfer = struct('InitTransferParameters', { newCollaborators: agents, price: u128, newOwner: channelOwner })
const fundsDestination = variants('ChannelFundsDestination', { AccountId: account, CouncilBudget: unit })
const nftLimitPeriod = oneOf('NftLimitPeriod', ['Daily', 'Weekly'])

const withdrawal = { actor, channelId, amount: u128 }
const groupStatus = { curatorGroupId: u64, isActive: bool }
const curator = { curatorGroupId: u64, curatorId: u64 }
const channelVisibility = { actor, channelId, isHidden: bool, rationale }
const videoVisibility = { actor, videoId, isHidden: bool, rationale }

export const content = pallet({
  index: 26,
  storagePrefix: 'Content',
  calls: {
    createCuratorGroup: [0, { isActive: bool, permissionsByLevel }],
    updateCuratorGroupPermissions: [1, { curatorGroupId: u64, permissionsByLevel }],
    setCuratorGroupStatus: [2, groupStatus],
    addCuratorToGroup: [3, { ...curator, permissions: channelPermissions }],
    removeCuratorFromGroup: [4, curator],
    createChannel: [5, { channelOwner, params: channelCreation }],
    updateChannel: [6, { actor, channelId, params: channelUpdate }],
    updateChannelPrivilegeLevel: [7, { channelId, newPrivilegeLevel: u8 }],
    setChannelPausedFeaturesAsModerator: [8, { actor, channelId, newPausedFeatures: set(pausableFeature), rationale }],
    deleteChannel: [9, { actor, channelId, channelBagWitness: bagWitness, numObjectsToDelete: u64 }],
    deleteChannelAssetsAsModerator: [
      10,
      { actor, channelId, assetsToRemove: ids, storageBucketsNumWitness: u32, rationale },
    ],
    setChannelVisibilityAsModerator: [11, channelVisibility],
    createVideo: [12, { actor, channelId, params: videoCreation }],
    updateVideo: [13, { actor, videoId, params: videoUpdate }],
    deleteVideo: [14, { actor, videoId, numObjectsToDelete: u64, storageBucketsNumWitness: option(u32) }],
    deleteVideoAssetsAsModerator: [
      15,
      { actor, videoId, storageBucketsNumWitness: u32, assetsToRemove: ids, rationale },
    ],
    setVideoVisibilityAsModerator: [16, videoVisibility],
    withdrawFromChannelBalance: [19, withdrawal],
    updateChannelStateBloatBond: [20, { newChannelStateBloatBond: u128 }],
    updateVideoStateBloatBond: [21, { newVideoStateBloatBond: u128 }],
    destroyNft: [23, { actor, videoId }],
    toggleNftLimits: [41, { enabled: bool }],
    channelOwnerRemark: [42, { channelId, msg: bytes }],
    channelAgentRemark: [43, { actor, channelId, msg: bytes }],
    initializeChannelTransfer: [45, { channelId, actor, transferParams: transfer }],
    updateChannelNftLimit: [49, { actor, nftLimitPeriod, channelId, limit: u64 }],
  },
  events: {
    CuratorGroupCreated: [0, { curatorGroupId: u64 }],
    CuratorGroupStatusSet: [2, groupStatus],
    CuratorAdded: [3, { ...curator, permissions: channelPermissions }],
    CuratorRemoved: [4, curator],
    ChannelCreated: [5, { channelId, channel, params: channelCreation, rewardAccount: account }],
    ChannelUpdated: [6, { actor, channelId, params: channelUpdate, objectIds: ids }],
    ChannelStateBloatBondValueUpdated: [8, { newChannelStateBloatBond: u128 }],
    VideoStateBloatBondValueUpdated: [9, { newVideoStateBloatBond: u128 }],
    ChannelDeleted: [11, { actor, channelId }],
    ChannelVisibilitySetByModerator: [12, channelVisibility],
    ChannelAssetsDeletedByModerator: [14, { actor, channelId, assetsToRemove: ids, rationale }],
    ChannelFundsWithdrawn: [15, { ...withdrawal, destination: fundsDestination }],
    VideoCreated: [17, { actor, channelId, videoId, params: videoCreation, objectIds: ids }],
    VideoUpdated: [18, { actor, videoId, params: videoUpdate, objectIds: ids }],
    VideoDeleted: [19, { actor, videoId }],
    VideoVisibilitySetByModerator: [20, videoVisibility],
    VideoAssetsDeletedByModerator: [21, { actor, videoId, assetsToRemove: ids, isNft: bool, rationale }],
    ChannelOwnerRemarked: [42, { channelId, msg: bytes }],
    ChannelAgentRemarked: [43, { actor, channelId, msg: bytes }],
  },
  errors: {
    ChannelStateBloatBondChanged: 0,
    VideoStateBloatBondChanged: 1,
    MaxNumberOfChannelCollaboratorsExceeded: 4,
    MaxNumberOfChannelAssetsExceeded: 5,
    MaxNumberOfVideoAssetsExceeded: 6,
    InvalidChannelBagWitnessProvided: 9,
    InvalidStorageBucketsNumWitnessProvided: 10,
    MissingStorageBucketsNumWitness: 11,
    ChannelOwnerCuratorGroupDoesNotExist: 13,
    ChannelStateBloatBondBelowExistentialDeposit: 14,
    NumberOfAssetsToRemoveIsZero: 15,
    CuratorIsNotAMemberOfGivenCuratorGroup: 16,
    CuratorIsAlreadyAMemberOfGivenCuratorGroup: 17,
    CuratorGroupDoesNotExist: 18,
    CuratorsPerGroupLimitReached: 19,
    CuratorGroupIsNotActive: 20,
    CuratorIdInvalid: 21,
    LeadAuthFailed: 22,
    MemberAuthFailed: 23,
    CuratorAuthFailed: 24,
    ActorNotAuthorized: 26,
    ChannelDoesNotExist: 28,
    VideoDoesNotExist: 29,
    ChannelContainsVideos: 84,
    InvalidBagSizeSpecified: 86,
    InvalidMemberProvided: 91,
    WithdrawalAmountExceedsChannelAccountWithdrawableBalance: 96,
    WithdrawFromChannelAmountIsZero: 97,
    CuratorModerationActionNotAllowed: 100,
    CuratorGroupMaxPermissionsByLevelMapSizeExceeded: 102,
    AssetsToRemoveBeyondEntityAssetsSet: 105,
    InvalidVideoDataObjectsCountProvided: 106,
    ChannelAgentInsufficientPermissions: 110,
    InsufficientBalanceForChannelCreation: 114,
    InsufficientBalanceForVideoCreation: 115,
  },
  storage: {
    channelById: stored([u64], channel),
    videoById: stored([u64], video),
    nextChannelId: stored([], u64),
    nextVideoId: stored([], u64),
    nextCuratorGroupId: stored([], u64),
    curatorGroupById: stored([u64], curatorGroup),
    channelStateBloatBondValue: stored([], u128),
    videoStateBloatBondValue: stored([], u128),
  },
  constants: {
    maxNumberOfCuratorsPerGroup: constant(u32, 10),
    maxKeysPerCuratorGroupPermissionsByLevelMap: constant(u32, 25),
    defaultChannelDailyNftLimit: constant(nftLimit, { limit: 10n, blockNumberPeriod: 14_400 }),
    defaultChannelWeeklyNftLimit: constant(nftLimit, { limit: 40n, blockNumberPeriod: 100_800 }),
  },
})
