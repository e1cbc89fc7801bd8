import { toAmountText } from '#client/amount.ts'
import { questionsOf } from './openings.ts'
import type { OpeningInput, Question } from './operations/opening-input.ts'
import type { Upcoming } from './queries.ts'
import { perWeek } from './words.ts'

/** The fields as they were typed. */
export type OpeningDraft = Record<keyof OpeningInput, string> & { questions: Question[]; isAnnouncement: boolean }

const BLANK: OpeningDraft = {
  title: '',
  shortDescription: '',
  description: '',
  reward: '',
  stake: '',
  unstaking: '',
  places: '1',
  startsAt: '',
  closesAt: '',
  reviewDays: '',
  maxApplicants: '',
  ranking: 'ARRIVAL',
  stakeRule: 'minimum',
  questions: [{ text: '', type: 'TEXTAREA' }],
  isAnnouncement: false,
}

/** A reward was rounded down to go by the block. Rounding it up to the cent gives back what the lead typed. */
const CENT = 10n ** 8n
const typedReward = (perBlock: string): string => toAmountText(((perWeek(perBlock) + CENT - 1n) / CENT) * CENT)

/** Blank, or what an announcement promised. Its dates are chosen anew. */
export function firstDraft(upcoming?: Upcoming): OpeningDraft {
  if (!upcoming) return BLANK
  const { metadata, rewardPerBlock, stakeAmount } = upcoming
  return {
    ...BLANK,
    title: metadata.title ?? '',
    shortDescription: metadata.shortDescription ?? '',
    description: metadata.description ?? '',
    reward: rewardPerBlock ? typedReward(rewardPerBlock) : '',
    stake: stakeAmount ? toAmountText(BigInt(stakeAmount)) : '',
    places: String(metadata.hiringLimit ?? ''),
    questions: questionsOf(upcoming).map(({ question, type }) => ({ text: question, type })),
  }
}
