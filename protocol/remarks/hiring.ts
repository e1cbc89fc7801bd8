/**
 * The working groups' remarks, all of which a lead sends. Each rule answers with why the remark would change nothing,
 * or with null if it applies. Times and lengths are milliseconds.
 */
import { bool, enumeration, message, string, uint32, uint64, type Decoded } from '../metadata/message.ts'

/** Both travel as their position here, so new ones go at the end. */
export const RANKINGS = ['ARRIVAL', 'STAKE'] as const
export const SLASH_STEPS = ['PAUSE', 'RESUME', 'CANCEL'] as const
export type Ranking = (typeof RANKINGS)[number]
export type SlashStep = (typeof SLASH_STEPS)[number]

export const HIRING_LIMITS = { days: 366, applicants: 500, reasonLength: 1000 }

const LONGEST_MS = HIRING_LIMITS.days * 86_400_000

const SetOpeningRules = message('SetOpeningRules', {
  /** Left out, it means the opening that the group added last in this block. */
  openingId: [1, uint64],
  startsAt: [2, uint64],
  closesAt: [3, uint64],
  reviewLength: [4, uint64],
  maxApplicants: [5, uint32],
  ranking: [6, enumeration],
  isStakeExact: [7, bool],
})
export type SetOpeningRules = Decoded<typeof SetOpeningRules>

const BeginReview = message('BeginReview', { openingId: [1, uint64, 'required'] })

const AnnounceSlash = message('AnnounceSlash', {
  workerId: [1, uint64, 'required'],
  /** In base units, as decimal digits: an amount may not fit in 64 bits. */
  amount: [2, string, 'required'],
  countdown: [3, uint64, 'required'],
  rationale: [4, string, 'required'],
})
export type AnnounceSlash = Decoded<typeof AnnounceSlash>

const ChangeSlash = message('ChangeSlash', { workerId: [1, uint64, 'required'], step: [2, enumeration, 'required'] })

/** Only the first one that is set counts. */
export const HiringRemark = message('HiringRemark', {
  setOpeningRules: [1, SetOpeningRules],
  beginReview: [2, BeginReview],
  announceSlash: [3, AnnounceSlash],
  changeSlash: [4, ChangeSlash],
})
export type HiringRemark = Decoded<typeof HiringRemark>

export type HiringRefusal =
  | 'RulesFixed'
  | 'BadStart'
  | 'BadClosing'
  | 'BadReviewLength'
  | 'BadCap'
  | 'BadRanking'
  | 'NotTakingApplications'
  | 'NotSlashable'
  | 'SlashPending'
  | 'BadAmount'
  | 'BadCountdown'
  | 'BadReason'
  | 'NoSuchSlash'

const isLength = (ms: bigint): boolean => ms > 0n && ms <= LONGEST_MS

/** `isUntouched`: the opening is open, and has neither rules nor applications. Nobody's terms change after they stake. */
export function refuseRules(rules: SetOpeningRules, isUntouched: boolean, now: number): HiringRefusal | null {
  const { startsAt, closesAt, reviewLength, maxApplicants, ranking = 0, isStakeExact } = rules
  if (!isUntouched) return 'RulesFixed'
  if (startsAt !== undefined && startsAt > now + LONGEST_MS) return 'BadStart'
  if (closesAt !== undefined && !isLength(closesAt - BigInt(Math.max(Number(startsAt ?? 0n), now)))) return 'BadClosing'
  if (reviewLength !== undefined && !isLength(reviewLength)) return 'BadReviewLength'
  if (maxApplicants === 0 || (maxApplicants ?? 1) > HIRING_LIMITS.applicants) return 'BadCap'
  if (!RANKINGS[ranking] || (RANKINGS[ranking] === 'STAKE' && isStakeExact)) return 'BadRanking'
  return null
}

/** `isOrdinary`: a present worker who is not the lead, since the chain lets only the council slash that one. */
export function refuseSlash(
  { amount, countdown, rationale }: AnnounceSlash,
  worker: { isOrdinary: boolean; stake: bigint; hasPendingSlash: boolean },
): HiringRefusal | null {
  if (!worker.isOrdinary) return 'NotSlashable'
  if (worker.hasPendingSlash) return 'SlashPending'
  if (!/^[1-9]\d{0,38}$/.test(amount) || BigInt(amount) > worker.stake) return 'BadAmount'
  if (!isLength(countdown)) return 'BadCountdown'
  if (!rationale.trim() || rationale.length > HIRING_LIMITS.reasonLength) return 'BadReason'
  return null
}
