/** An opening as the chain has it, together with what the gateway's rules make of it. */
import { config } from '#client/config.ts'
import { AppError } from '#client/errors.ts'
import { fetchQuery } from '#client/graphql/apollo.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { ranked, type Entrant, type Exclusion } from '#protocol/hiring/ranking.ts'
import { readRules, stageAt, type OpeningRules, type Stage } from '#protocol/hiring/stages.ts'
import { t } from '#ui/text.ts'
import { OpeningDetails, RulesOfOpenings, type OpeningSummary, type OpeningTexts } from './queries.ts'

export type Standing = 'RUNNING' | 'HIRED' | 'REJECTED' | 'CANCELLED' | 'WITHDRAWN' | 'EXPIRED' | Exclusion

export type Phase = Stage | 'FILLED' | 'CANCELLED'

export interface Application extends Entrant {
  id: string
  roleAccount: string
  stakingAccount: string
  standing: Standing
  /** From 1, while it is in the running. */
  rank: number | null
  note: string | null
}

export type Ruled<O extends OpeningSummary = OpeningSummary> = Omit<O, 'applications'> & {
  rules: OpeningRules
  phase: Phase
  /** The hired first, then those in the running by rank, then the rest. */
  applications: Application[]
  running: Application[]
}

export type Opening = Ruled<NonNullable<ResultOf<typeof OpeningDetails>['opening']>>

export type GatewayFacts = ResultOf<typeof RulesOfOpenings>['openings']

const CLOSED = { OpeningStatusOpen: null, OpeningStatusFilled: 'FILLED', OpeningStatusCancelled: 'CANCELLED' } as const

const DECIDED = {
  ApplicationStatusPending: null,
  ApplicationStatusAccepted: 'HIRED',
  ApplicationStatusRejected: 'REJECTED',
  ApplicationStatusCancelled: 'CANCELLED',
  ApplicationStatusWithdrawn: 'WITHDRAWN',
} as const

export function applyRules<O extends OpeningSummary>(opening: O, facts: GatewayFacts, now: number): Ruled<O> {
  const known = facts.find(({ id }) => id === opening.id)
  const rules = readRules(known?.rules)
  const phase = CLOSED[opening.status.__typename] ?? stageAt(rules, now)
  const entrants = opening.applications.map(({ status, applicant, stake, ...application }) => {
    const { exclusion, note = null } = known?.remarked.find(({ id }) => id === application.id) ?? {}
    const standing: Standing = DECIDED[status.__typename] ?? exclusion ?? (phase === 'EXPIRED' ? phase : 'RUNNING')
    return { ...application, memberId: applicant.id, stake: BigInt(stake), standing, note, rank: null }
  })
  const all = ranked(rules, entrants)
  const running = all
    .filter(({ standing }) => standing === 'RUNNING')
    .map((one, index) => ({ ...one, rank: index + 1 }))
  const applications = [
    ...all.filter(({ standing }) => standing === 'HIRED'),
    ...running,
    ...all.filter(({ standing }) => standing !== 'HIRED' && standing !== 'RUNNING'),
  ]
  return { ...opening, rules, phase, applications, running }
}

/** As it is at this moment, for trying a rule before anything is paid. */
export async function fetchOpening(id: string, now: number): Promise<Opening> {
  const [{ opening }, facts] = await Promise.all([
    fetchQuery(OpeningDetails, { where: { id } }),
    config.gatewayFeatures ? fetchQuery(RulesOfOpenings, { where: { id_in: [id] } }) : null,
  ])
  if (!opening || CLOSED[opening.status.__typename]) throw new AppError('OpeningClosed', t`This opening has closed.`)
  return applyRules(opening, facts?.openings ?? [], now)
}

export const isOnChain = ({ phase }: Ruled): boolean => phase !== 'FILLED' && phase !== 'CANCELLED'

/** In their order. Another client may have left one without words. */
export const questionsOf = ({ metadata }: { metadata: OpeningTexts }) =>
  metadata.applicationFormQuestions
    .toSorted((a, b) => a.index - b.index)
    .map((one, position) => ({ ...one, question: one.question?.trim() || t`Question ${position + 1}` }))

export const applicantCount = ({ applications }: Ruled): number =>
  applications.filter(({ standing }) => standing !== 'WITHDRAWN').length

/** Without a rule, it is only the lead's intention. Some clients write one that was past from the start. */
export function deadlineOf({ rules, metadata, createdAt }: Ruled): number | null {
  const expected = Date.parse(metadata.expectedEnding ?? '')
  return rules.closesAt ?? (expected > Date.parse(createdAt) ? expected : null)
}
