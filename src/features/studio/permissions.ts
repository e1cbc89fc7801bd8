import type { ChannelPermission } from '#protocol/chain/pallets/content-types.ts'
import { t } from '#ui/text.ts'
import type { PublishedChannel } from './plans.ts'

/** A channel that the member owns or helps with. */
export interface StudioChannel extends PublishedChannel {
  isOwner: boolean
  can: (...needed: ChannelPermission[]) => boolean
}

/** The chain has more, for NFTs and tokens. Those that another app has given are left as they are. */
export const offeredPermissions = (): [ChannelPermission, string][] => [
  ['AddVideo', t`Publish videos`],
  ['UpdateVideoMetadata', t`Edit videos’ details`],
  ['ManageVideoAssets', t`Replace and remove videos’ files`],
  ['DeleteVideo', t`Delete videos`],
  ['AgentRemark', t`Remove comments`],
  ['UpdateChannelMetadata', t`Edit the channel’s details`],
  ['ManageNonVideoChannelAssets', t`Change the avatar and cover`],
  ['ManageChannelCollaborators', t`Manage collaborators`],
  ['DeleteChannel', t`Delete the channel`],
]

/** The first is of no use without the second. */
const NEEDS: Partial<Record<ChannelPermission, ChannelPermission>> = {
  ManageVideoAssets: 'UpdateVideoMetadata',
  DeleteVideo: 'ManageVideoAssets',
  ManageNonVideoChannelAssets: 'UpdateChannelMetadata',
  DeleteChannel: 'ManageNonVideoChannelAssets',
}

const withNeeds = (name: ChannelPermission): ChannelPermission[] => [
  name,
  ...(NEEDS[name] ? withNeeds(NEEDS[name]) : []),
]

/** Giving a permission gives those that it needs, and taking one takes those that need it. */
export const toggled = (granted: ChannelPermission[], name: ChannelPermission, isOn: boolean): ChannelPermission[] =>
  isOn ? [...new Set([...granted, ...withNeeds(name)])] : granted.filter((one) => !withNeeds(one).includes(name))
