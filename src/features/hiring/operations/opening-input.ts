/** The form with which a lead creates an opening, or announces one. */
import * as z from 'zod/mini'
import { textInput } from '#client/form.tsx'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { BLOCK_MS } from '#protocol/joy.ts'
import { QUESTION_TYPES, type OpeningMetadata } from '#protocol/metadata/hiring.ts'
import type { Decoded } from '#protocol/metadata/message.ts'
import { HIRING_LIMITS, RANKINGS, refuseRules, type SetOpeningRules } from '#protocol/remarks/hiring.ts'
import { t } from '#ui/text.ts'
import type { Chain } from '#workers/chain/types.ts'
import { DAY_MS, formatBlocks } from '../words.ts'
import { amountBetween, blankOr, rewardInput } from './inputs.ts'
import { REFUSALS } from './refusals.ts'

export interface Question {
  text: string
  type: (typeof QUESTION_TYPES)[number]
}

export interface OpeningLimits {
  leastStake: bigint
  /** In blocks. */
  leastUnstaking: number
  /** What the lead stakes for as long as the opening is on chain. */
  leadStake: bigint
  mostWorkers: number
}

export async function openingLimits(chain: Chain, group: Group): Promise<OpeningLimits> {
  const [leastStake, leastUnstaking, leadStake, mostWorkers] = await Promise.all([
    chain.constant(`${group}.minimumApplicationStake`),
    chain.constant(`${group}.minUnstakingPeriodLimit`),
    chain.constant(`${group}.leaderOpeningStake`),
    chain.constant(`${group}.maxWorkerNumberLimit`),
  ])
  return { leastStake, leastUnstaking, leadStake, mostWorkers }
}

const wholeNumber = (most: number) =>
  blankOr((text) => (/^[1-9]\d*$/.test(text) && +text <= most ? +text : t`Enter a whole number from 1 to ${most}.`))

const moment = blankOr((text) => (Date.parse(text) > Date.now() ? Date.parse(text) : t`Choose a moment in the future.`))

const unstakingInput = (least: number) =>
  blankOr((text) => {
    const blocks = Math.round((Number(text.replace(',', '.')) * DAY_MS) / BLOCK_MS)
    return blocks >= least && blocks * BLOCK_MS <= HIRING_LIMITS.days * DAY_MS
      ? blocks
      : t`Enter a number of days, from ${formatBlocks(least)} to ${HIRING_LIMITS.days} days.`
  })

const fieldsOf = (limits: OpeningLimits) =>
  z.object({
    title: textInput(100),
    shortDescription: textInput(200, { isNeeded: false }),
    description: textInput(20_000),
    reward: rewardInput,
    stake: amountBetween(limits.leastStake),
    unstaking: unstakingInput(limits.leastUnstaking),
    places: wholeNumber(limits.mostWorkers),
    startsAt: moment,
    closesAt: moment,
    reviewDays: wholeNumber(HIRING_LIMITS.days),
    maxApplicants: wholeNumber(HIRING_LIMITS.applicants),
    ranking: z.optional(z.enum(RANKINGS)),
    stakeRule: z.optional(z.enum(['minimum', 'exact'])),
  })

export type OpeningInput = z.infer<ReturnType<typeof fieldsOf>>

const toBigInt = (value: number | null): bigint | undefined => (value === null ? undefined : BigInt(value))

/** What keeps to the default is left out. */
export const rulesOf = (input: OpeningInput): SetOpeningRules => ({
  startsAt: toBigInt(input.startsAt),
  closesAt: toBigInt(input.closesAt),
  reviewLength: toBigInt(input.reviewDays && input.reviewDays * DAY_MS),
  maxApplicants: input.maxApplicants ?? undefined,
  ranking: RANKINGS.indexOf(input.ranking ?? 'ARRIVAL') || undefined,
  isStakeExact: input.stakeRule === 'exact' || undefined,
})

const FIELD_OF: Record<string, keyof OpeningInput> = { BadStart: 'startsAt', BadClosing: 'closesAt' }

export const openingInput = (limits: OpeningLimits): z.ZodMiniType<OpeningInput> =>
  fieldsOf(limits).check(({ value, issues }) => {
    const refusal = issues.length ? null : refuseRules(rulesOf(value), true, Date.now())
    if (refusal)
      issues.push({
        code: 'custom',
        input: value,
        path: [FIELD_OF[refusal] ?? 'ranking'],
        message: REFUSALS[refusal](),
      })
  })

export const toSeconds = (time: number | null): number | undefined => (time ? Math.floor(time / 1000) : undefined)

/** A question that was left blank is not asked. */
export const metadataOf = (input: OpeningInput, questions: Question[]): Decoded<typeof OpeningMetadata> => ({
  title: input.title,
  shortDescription: input.shortDescription || undefined,
  description: input.description,
  hiringLimit: input.places ?? undefined,
  expectedEndingTimestamp: toSeconds(input.closesAt),
  applicationFormQuestions: questions.flatMap(({ text, type }) =>
    text.trim() ? { question: text.trim(), type: QUESTION_TYPES.indexOf(type) } : [],
  ),
})
