import { formatJoy } from '#client/money.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { BLOCKS_PER_WEEK } from '#protocol/joy.ts'
import { t } from '#ui/text.ts'
import type { OpeningSummary } from './queries.ts'

/** The names that the live network gives its groups. */
const GROUP_NAMES: Record<Group, () => string> = {
  contentWorkingGroup: () => t`Content`,
  forumWorkingGroup: () => t`Forum`,
  storageWorkingGroup: () => t`Storage`,
  distributionWorkingGroup: () => t`Distribution`,
  membershipWorkingGroup: () => t`Membership`,
  appWorkingGroup: () => t`Apps`,
  operationsWorkingGroupAlpha: () => t`Builders`,
  operationsWorkingGroupBeta: () => t`Human resources`,
  operationsWorkingGroupGamma: () => t`Marketing`,
}

export const groupOf = (opening: OpeningSummary): Group => opening.group.id as Group

export const groupName = (opening: OpeningSummary): string => GROUP_NAMES[groupOf(opening)]()

export const openingTitle = (opening: OpeningSummary): string =>
  opening.metadata.title?.trim() ||
  (opening.type === 'LEADER' ? t`${groupName(opening)} lead` : t`${groupName(opening)} worker`)

export const isOpen = (opening: OpeningSummary): boolean => opening.status.__typename === 'OpeningStatusOpen'

export const weeklyReward = ({ rewardPerBlock }: OpeningSummary): string =>
  formatJoy(BigInt(rewardPerBlock) * BigInt(BLOCKS_PER_WEEK))
