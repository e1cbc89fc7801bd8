import type { ResultOf } from '#client/graphql/graphql.ts'
import type { Profile } from './queries.ts'

export type MemberProfile = ResultOf<typeof Profile>['memberships'][number]

export const avatarOf = ({ metadata }: MemberProfile): string | null => metadata?.avatar?.avatarUri ?? null

const EXCERPT_LENGTH = 160

export function excerptOf(text: string): string {
  const letters = [...text.slice(0, 4 * EXCERPT_LENGTH).replace(/\s+/g, ' ')]
  return letters.slice(0, EXCERPT_LENGTH).join('') + (letters.length > EXCERPT_LENGTH ? '…' : '')
}
