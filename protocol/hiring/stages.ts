/** When an opening takes applications. The chain knows only open and closed; these stages are the gateway's. */
import { RANKINGS, type Ranking, type SetOpeningRules } from '../remarks/hiring.ts'

/** Times and lengths are milliseconds. */
export interface OpeningRules {
  startsAt: number | null
  closesAt: number | null
  reviewLength: number | null
  maxApplicants: number | null
  ranking: Ranking
  isStakeExact: boolean
}

export const STAGES = ['UPCOMING', 'OPEN', 'REVIEW', 'EXPIRED'] as const
export type Stage = (typeof STAGES)[number]

const toNumber = (value: bigint | undefined): number | null => (value === undefined ? null : Number(value))

/** For a remark that `refuseRules` has passed. */
export const rulesFrom = (remark: SetOpeningRules): OpeningRules => ({
  startsAt: toNumber(remark.startsAt),
  closesAt: toNumber(remark.closesAt),
  reviewLength: toNumber(remark.reviewLength),
  maxApplicants: remark.maxApplicants ?? null,
  ranking: RANKINGS[remark.ranking ?? 0]!,
  isStakeExact: remark.isStakeExact ?? false,
})

/** Those of an opening whose lead has set none. */
export const NO_RULES = rulesFrom({})

/** The rules as the index holds them, in a row or in an answer. */
export interface IndexedRules extends Pick<OpeningRules, 'maxApplicants' | 'ranking' | 'isStakeExact'> {
  startsAt: Date | string | null
  closesAt: Date | string | null
  reviewLength: string | null
}

const timeOf = (date: Date | string | null): number | null => (date === null ? null : new Date(date).getTime())

export function readRules(indexed: IndexedRules | null | undefined): OpeningRules {
  if (!indexed) return NO_RULES
  const { startsAt, closesAt, reviewLength, maxApplicants, ranking, isStakeExact } = indexed
  return {
    startsAt: timeOf(startsAt),
    closesAt: timeOf(closesAt),
    reviewLength: reviewLength === null ? null : Number(reviewLength),
    maxApplicants,
    ranking,
    isStakeExact,
  }
}

export const expiryOf = ({ closesAt, reviewLength }: OpeningRules): number | null =>
  closesAt === null || reviewLength === null ? null : closesAt + reviewLength

export function stageAt(rules: OpeningRules, now: number): Stage {
  if (now < (rules.startsAt ?? 0)) return 'UPCOMING'
  if (now < (rules.closesAt ?? Infinity)) return 'OPEN'
  return now < (expiryOf(rules) ?? Infinity) ? 'REVIEW' : 'EXPIRED'
}

/** The rules once the lead has ended applications early, or null if the opening is not taking any. */
export const beginReview = (rules: OpeningRules, now: number): OpeningRules | null =>
  stageAt(rules, now) === 'OPEN' ? { ...rules, closesAt: now } : null
