import { GROUP_NAMES } from '#client/groups.ts'
import { formatJoy } from '#client/money.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { BLOCKS_PER_WEEK } from '#protocol/joy.ts'
import { t } from '#ui/text.ts'
import type { OpeningSummary } from './queries.ts'

export const groupOf = (opening: OpeningSummary): Group => opening.group.id as Group

export const groupName = (opening: OpeningSummary): string => GROUP_NAMES[groupOf(opening)]()

export const openingTitle = (opening: OpeningSummary): string =>
  opening.metadata.title?.trim() ||
  (opening.type === 'LEADER' ? t`${groupName(opening)} lead` : t`${groupName(opening)} worker`)

export const isOpen = (opening: OpeningSummary): boolean => opening.status.__typename === 'OpeningStatusOpen'

export const weeklyReward = ({ rewardPerBlock }: OpeningSummary): string =>
  formatJoy(BigInt(rewardPerBlock) * BigInt(BLOCKS_PER_WEEK))
