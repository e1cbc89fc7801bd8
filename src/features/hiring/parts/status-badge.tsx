import type { ReactNode } from 'react'
import { Badge, type Tone } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import type { Application, OpeningSummary } from '../queries.ts'

type Status = (Application | OpeningSummary)['status']

const LOOKS: Record<Status['__typename'], [label: () => string, tone?: Tone]> = {
  OpeningStatusOpen: [() => t`Open`, 'success'],
  OpeningStatusFilled: [() => t`Filled`],
  OpeningStatusCancelled: [() => t`Cancelled`],
  ApplicationStatusPending: [() => t`Waiting`, 'info'],
  ApplicationStatusAccepted: [() => t`Hired`, 'success'],
  ApplicationStatusRejected: [() => t`Not hired`],
  ApplicationStatusWithdrawn: [() => t`Withdrawn`],
  ApplicationStatusCancelled: [() => t`Opening cancelled`],
}

export function StatusBadge({ status }: { status: Status }): ReactNode {
  const [label, tone] = LOOKS[status.__typename]
  return <Badge tone={tone}>{label()}</Badge>
}
