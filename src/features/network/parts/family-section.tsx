import type { ReactNode } from 'react'
import { formatBytes } from '#ui/format.ts'
import { Muted, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { areasOf, countryName } from '../nodes.ts'
import type { DistributionBucket, Distributor, Family, Health, Staff } from '../nodes.ts'
import { ItemHead } from './item-head.tsx'
import styles from './network.module.css'
import { HealthBadge, NodeFacts, WorkerName } from './node-facts.tsx'
import { Tools } from './tools.tsx'

const CONTINENTS: Record<string, () => string> = {
  AF: () => t`Africa`,
  AN: () => t`Antarctica`,
  AS: () => t`Asia`,
  EU: () => t`Europe`,
  NA: () => t`North America`,
  OC: () => t`Oceania`,
  SA: () => t`South America`,
}

interface Shared {
  nodes: Map<string, Health> | null
  staff: Staff
}

function Operator(props: Shared & { bucket: DistributionBucket; operator: Distributor }): ReactNode {
  const { bucket, operator, nodes, staff } = props
  const { workerId, metadata } = operator
  const health = nodes?.get(operator.id)
  const about = t`Worker ${workerId} in bucket ${bucket.id}`
  return (
    <div className={styles.operator}>
      <ItemHead
        tools={<Tools subject={{ kind: 'distributor', bucket, operator, health }} staff={staff} about={about} />}
      >
        <WorkerName id={workerId} staff={staff} />
        {operator.status === 'ACTIVE' ? (
          <HealthBadge metadata={metadata} health={health} />
        ) : (
          <Badge>{t`Invited`}</Badge>
        )}
      </ItemHead>
      <NodeFacts metadata={metadata} health={health}>
        {health?.capacity && <span>{t`Holds ${formatBytes(Number(health.capacity))}`}</span>}
      </NodeFacts>
    </div>
  )
}

function Bucket({ bucket, ...shared }: Shared & { bucket: DistributionBucket }): ReactNode {
  const name = t`Bucket ${bucket.id}`
  return (
    <ListItem>
      <Stack gap={2}>
        <ItemHead tools={<Tools subject={{ kind: 'distributionBucket', bucket }} staff={shared.staff} about={name} />}>
          <h3>{name}</h3>
          {!bucket.operators.length && <Badge>{t`No operator`}</Badge>}
          {!bucket.distributing && <Badge tone="warning">{t`Paused`}</Badge>}
          {!bucket.acceptingNewBags && <Badge>{t`Closed to new channels`}</Badge>}
        </ItemHead>
        {bucket.operators.map((operator) => (
          <Operator key={operator.id} bucket={bucket} operator={operator} {...shared} />
        ))}
      </Stack>
    </ListItem>
  )
}

export function FamilySection({
  family,
  buckets,
  ...shared
}: Shared & { family: Family; buckets: DistributionBucket[] }): ReactNode {
  const name = t`Family ${family.id}`
  const { region, description } = family.metadata ?? {}
  const { continents, countries, subdivisions } = areasOf(family)
  const areas = [...continents.map((code) => CONTINENTS[code]!()), ...countries.map(countryName), ...subdivisions]
  return (
    <Stack gap={3} role="group" aria-label={name}>
      <div>
        <ItemHead tools={<Tools subject={{ kind: 'family', family }} staff={shared.staff} about={name} />}>
          <h2 dir="auto">{region ? t`${name}: ${region}` : name}</h2>
        </ItemHead>
        <div className={styles.facts}>
          {' '}
          {description && <Muted>{description}</Muted>}
          {areas.length > 0 && <Muted>{t`Serves ${areas.join(', ')}`}</Muted>}
        </div>
      </div>
      {buckets.length ? (
        <List>
          {buckets.map((bucket) => (
            <Bucket key={bucket.id} bucket={bucket} {...shared} />
          ))}
        </List>
      ) : (
        <Muted>{t`It has no buckets yet.`}</Muted>
      )}
    </Stack>
  )
}
