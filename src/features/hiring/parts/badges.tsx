import type { ReactNode } from 'react'
import { Badge, type Tone } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import type { Worker } from '../group-queries.ts'
import type { Phase, Standing } from '../openings.ts'

type Look = [label: () => string, tone?: Tone]

const PHASES: Record<Phase, Look> = {
  UPCOMING: [() => t`Upcoming`, 'info'],
  OPEN: [() => t`Open`, 'success'],
  REVIEW: [() => t`In review`, 'warning'],
  EXPIRED: [() => t`Expired`],
  FILLED: [() => t`Filled`],
  CANCELLED: [() => t`Cancelled`],
}

const STANDINGS: Record<Standing, Look> = {
  RUNNING: [() => t`In the running`, 'info'],
  HIRED: [() => t`Hired`, 'success'],
  REJECTED: [() => t`Not hired`],
  CANCELLED: [() => t`Opening cancelled`],
  EXPIRED: [() => t`Opening expired`],
  WITHDRAWN: [() => t`Withdrawn`],
  TOO_EARLY: [() => t`Too early`, 'warning'],
  TOO_LATE: [() => t`Too late`, 'warning'],
  WRONG_STAKE: [() => t`Wrong stake`, 'warning'],
  SECOND_APPLICATION: [() => t`Second application`, 'warning'],
  FULL: [() => t`No place`, 'warning'],
  CROWDED_OUT: [() => t`Crowded out`, 'warning'],
}

const WORKERS: Record<Worker['status']['__typename'], Look> = {
  WorkerStatusActive: [() => t`Active`, 'success'],
  WorkerStatusLeaving: [() => t`Leaving`, 'warning'],
  WorkerStatusLeft: [() => t`Left`],
  WorkerStatusTerminated: [() => t`Dismissed`],
}

const badge = ([label, tone]: Look): ReactNode => <Badge tone={tone}>{label()}</Badge>

export const PhaseBadge = ({ phase }: { phase: Phase }): ReactNode => badge(PHASES[phase])

export const StandingBadge = ({ standing }: { standing: Standing }): ReactNode => badge(STANDINGS[standing])

export const WorkerBadge = ({ worker }: { worker: Worker }): ReactNode => badge(WORKERS[worker.status.__typename])
