import { AppError } from '#client/errors.ts'
import type { Exclusion } from '#protocol/hiring/ranking.ts'
import { HIRING_LIMITS, type HiringRefusal } from '#protocol/remarks/hiring.ts'
import { t } from '#ui/text.ts'
import type { Chain } from '#workers/chain/types.ts'

const { days, applicants, reasonLength } = HIRING_LIMITS

export const REFUSALS: Record<HiringRefusal | Exclusion, () => string> = {
  RulesFixed: () => t`This opening’s rules can no longer change.`,
  BadStart: () => t`Choose a moment within the next ${days} days.`,
  BadClosing: () => t`Choose a moment after applications begin, and within ${days} days of that.`,
  BadReviewLength: () => t`A review lasts at most ${days} days.`,
  BadCap: () => t`Enter a whole number from 1 to ${applicants}.`,
  BadRanking: () => t`Applicants cannot be ranked by stake if all must stake the same.`,
  NotTakingApplications: () => t`This opening is not taking applications.`,
  NotSlashable: () => t`This worker can no longer be slashed.`,
  SlashPending: () => t`A slash is already announced for this worker. Cancel that one first.`,
  BadAmount: () => t`That is more than the worker has staked.`,
  BadCountdown: () => t`A countdown lasts at most ${days} days.`,
  BadReason: () => t`Give a reason of at most ${reasonLength} characters.`,
  NoSuchSlash: () => t`This slash has changed meanwhile. Reload the page to see how.`,
  TOO_EARLY: () => t`This opening does not take applications yet.`,
  TOO_LATE: () => t`This opening no longer takes applications.`,
  WRONG_STAKE: () => t`That is not the stake that this opening asks for.`,
  SECOND_APPLICATION: () => t`You are in the running already.`,
  FULL: () => t`Every place for an applicant is taken.`,
  CROWDED_OUT: () => t`Higher stakes have taken every place.`,
}

/** The chain charges for what the gateway then ignores, so the gateway's rule is tried first. */
export function ensureApplies(refusal: keyof typeof REFUSALS | null): void {
  if (refusal) throw new AppError(refusal, REFUSALS[refusal]())
}

/** The gateway's rules go by the chain's clock, which this device's may not match. */
export const chainTime = async (chain: Chain): Promise<number> => Number(await chain.read('timestamp.now'))
