/** Who is in the running for an opening. The chain takes every application; these rules are the gateway's. */
import { stageAt, type OpeningRules } from './stages.ts'

/** Why an application is out of the running. That is for good: a place that comes free goes to a new application. */
export const EXCLUSIONS = ['TOO_EARLY', 'TOO_LATE', 'WRONG_STAKE', 'SECOND_APPLICATION', 'FULL', 'CROWDED_OUT'] as const
export type Exclusion = (typeof EXCLUSIONS)[number]

export interface Entrant {
  /** The application's number, which is its order of arrival. */
  runtimeId: number
  memberId: string
  stake: bigint
}

/** Best first. Of equal stakes, the earlier one ranks higher. */
export const ranked = <E extends Entrant>({ ranking }: OpeningRules, entrants: E[]): E[] =>
  entrants.toSorted((a, b) => (ranking === 'STAKE' && Number(b.stake - a.stake)) || a.runtimeId - b.runtimeId)

export type Admission<E> = { exclusion: Exclusion } | { exclusion: null; rank: number; crowdsOut: E | null }

/** What becomes of a new application, given those in the running. */
export function admit<E extends Entrant>(
  opening: { rules: OpeningRules; stake: bigint; running: E[] },
  { memberId, stake }: Omit<Entrant, 'runtimeId'>,
  now: number,
): Admission<E> {
  const { rules, running } = opening
  const stage = stageAt(rules, now)
  if (stage !== 'OPEN') return { exclusion: stage === 'UPCOMING' ? 'TOO_EARLY' : 'TOO_LATE' }
  if (rules.isStakeExact ? stake !== opening.stake : stake < opening.stake) return { exclusion: 'WRONG_STAKE' }

  const cap = rules.maxApplicants ?? Infinity
  if (cap < Infinity && running.some((other) => other.memberId === memberId)) return { exclusion: 'SECOND_APPLICATION' }
  const rank = running.filter((other) => rules.ranking === 'ARRIVAL' || other.stake >= stake).length + 1
  if (rank > cap) return { exclusion: 'FULL' }
  return { exclusion: null, rank, crowdsOut: running.length < cap ? null : ranked(rules, running).at(-1)! }
}
