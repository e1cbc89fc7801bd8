import type { ReactNode } from 'react'
import { formatBytes, formatCount } from '#ui/format.ts'
import { Stack } from '#ui/layout.tsx'
import { ListItem } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { Progress } from '#ui/progress.tsx'
import { t } from '#ui/text.ts'
import { capacityOf, isInvited, isRun, workerOf, type Health, type Staff, type StorageBucket } from '../nodes.ts'
import { ItemHead } from './item-head.tsx'
import { HealthBadge, NodeFacts, WorkerName } from './node-facts.tsx'
import { Tools } from './tools.tsx'

interface Props {
  bucket: StorageBucket
  health: Health | undefined
  staff: Staff
}

export function BucketItem({ bucket, health, staff }: Props): ReactNode {
  const [name, workerId, metadata] = [t`Bucket ${bucket.id}`, workerOf(bucket), bucket.operatorMetadata]
  const [used, capacity] = [Number(bucket.dataObjectsSize), capacityOf(bucket, health)]
  const [files, fileLimit] = [Number(bucket.dataObjectsCount), Number(bucket.dataObjectCountLimit)]
  // Whichever limit is nearer decides.
  const fullness = Math.min(Math.max(capacity ? used / capacity : 1, fileLimit ? files / fileLimit : 1), 1)
  return (
    <ListItem>
      <Stack gap={2}>
        <ItemHead tools={<Tools subject={{ kind: 'storageBucket', bucket, health }} staff={staff} about={name} />}>
          <h3>{name}</h3>
          {isRun(bucket) ? (
            <HealthBadge metadata={metadata} health={health} />
          ) : (
            <Badge>{isInvited(bucket) ? t`Operator invited` : t`No operator`}</Badge>
          )}
          {fullness === 1 && <Badge tone="warning">{t`Full`}</Badge>}
          {!bucket.acceptingNewBags && <Badge>{t`Closed to new channels`}</Badge>}
        </ItemHead>
        {workerId !== null && (
          <NodeFacts metadata={metadata} health={health}>
            <WorkerName id={workerId} staff={staff} />
          </NodeFacts>
        )}
        <Progress
          label={t`${formatBytes(used)} of ${formatBytes(capacity)}, ${formatCount(files)} of ${formatCount(fileLimit)} files`}
          fraction={fullness}
        />
      </Stack>
    </ListItem>
  )
}
