/** The chain counts in blocks and base units. People read weeks, dates and JOY. */
import { GROUP_NAMES } from '#client/groups.ts'
import { formatJoy } from '#client/money.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { BLOCK_MS, BLOCKS_PER_WEEK } from '#protocol/joy.ts'
import { formatDuration } from '#ui/format.ts'
import { locale, t } from '#ui/text.ts'

interface InGroup {
  group: { id: string }
}

export const DAY_MS = 86_400_000

export const isGroup = (id: string): id is Group => Object.hasOwn(GROUP_NAMES, id)

export const groupOf = ({ group }: InGroup): Group => group.id as Group

export const groupName = (item: InGroup): string => GROUP_NAMES[groupOf(item)]()

export const openingTitle = (opening: InGroup & { type?: string; metadata: { title: string | null } }): string =>
  opening.metadata.title?.trim() ||
  (opening.type === 'LEADER' ? t`${groupName(opening)} lead` : t`${groupName(opening)} worker`)

export const perWeek = (perBlock: string | bigint): bigint => BigInt(perBlock) * BigInt(BLOCKS_PER_WEEK)

export const weeklyReward = (perBlock: string | bigint): string =>
  BigInt(perBlock) ? formatJoy(perWeek(perBlock)) : t`Unpaid`

export const rewardPhrase = (perBlock: string | bigint): string =>
  BigInt(perBlock) ? t`${weeklyReward(perBlock)} a week` : t`Unpaid`

export const formatBlocks = (blocks: number): string => formatDuration(blocks * BLOCK_MS)

export const formatMoment = (time: number | string): string =>
  new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' })
