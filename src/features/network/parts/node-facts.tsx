import type { ReactNode } from 'react'
import { Link } from 'react-router'
import type { NodeStatus } from '#protocol/network/health.ts'
import { formatAge } from '#ui/format.ts'
import { Meta, Muted } from '#ui/layout.tsx'
import { Badge, type Tone } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { countryName, type Health, type NodeMetadata, type Staff } from '../nodes.ts'
import styles from './network.module.css'

const STATUSES: Record<NodeStatus, [words: () => string, tone?: Tone]> = {
  UP: [() => t`Online`, 'success'],
  UNKNOWN: [() => t`Not checked yet`],
  DOWN: [() => t`Offline`, 'danger'],
  REFUSED: [() => t`Private address`, 'warning'],
}

interface Props {
  metadata: NodeMetadata
  health: Health | undefined
}

export function HealthBadge({ metadata, health }: Props): ReactNode {
  if (!metadata?.nodeEndpoint) return <Badge tone="warning">{t`No address yet`}</Badge>
  if (!health) return null
  const [words, tone] = STATUSES[health.status]
  return <Badge tone={tone}>{words()}</Badge>
}

export function WorkerName({ id, staff }: { id: number; staff: Staff }): ReactNode {
  const handle = staff.handles.get(id)
  return handle ? <Link to={`/member/${encodeURIComponent(handle)}`}>{handle}</Link> : <span>{t`Worker ${id}`}</span>
}

/** An operator's own words about their node, and what the gateway found there. `children` are more small print. */
export function NodeFacts({ metadata, health, children }: Props & { children?: ReactNode }): ReactNode {
  const { city, countryCode } = metadata?.nodeLocation ?? {}
  const place = [city, countryCode && countryName(countryCode)].filter(Boolean).join(', ')
  return (
    <div className={styles.facts}>
      <Meta>
        {children}
        {place && <span dir="auto">{place}</span>}
        {metadata?.nodeEndpoint && <span>{metadata.nodeEndpoint}</span>}
        {health?.version && <span>{t`Version ${health.version}`}</span>}
        {typeof health?.latencyMs === 'number' && <span>{t`Answers in ${health.latencyMs} ms`}</span>}
        {health?.status === 'DOWN' && health.lastUpAt && (
          <span>{t`Last seen ${formatAge(new Date(health.lastUpAt))}`}</span>
        )}
      </Meta>
      {metadata?.extra && <Muted>{metadata.extra}</Muted>}
    </div>
  )
}

/** For the figures at the top of a page. Nothing where health is not known. */
export function onlineFact(health: Map<string, Health> | null): [name: string, value: string][] {
  const online = [...(health?.values() ?? [])].filter(({ status }) => status === 'UP')
  return health ? [[t`Nodes online`, t`${online.length} of ${health.size}`]] : []
}
