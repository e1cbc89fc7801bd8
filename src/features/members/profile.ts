import type { ResultOf } from '#client/graphql/graphql.ts'
import { clip } from '#protocol/plain-text.ts'
import type { Profile } from './queries.ts'

export type MemberProfile = ResultOf<typeof Profile>['memberships'][number]

export const avatarOf = ({ metadata }: MemberProfile): string | null => metadata?.avatar?.avatarUri ?? null

const EXCERPT_LENGTH = 160

export const excerptOf = (text: string): string =>
  clip(text.slice(0, 4 * EXCERPT_LENGTH).replace(/\s+/g, ' '), EXCERPT_LENGTH)
