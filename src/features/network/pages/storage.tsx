import { HardDrive } from 'lucide-react'
import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { Empty } from '#ui/empty.tsx'
import { formatBytes } from '#ui/format.ts'
import { Card, Facts, Muted, Stack } from '#ui/layout.tsx'
import { List } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { byNumber, capacityOf, isRun, useHealth, useStaff, type Health, type StorageBucket } from '../nodes.ts'
import { BucketItem } from '../parts/bucket-item.tsx'
import { NetworkFrame } from '../parts/network-frame.tsx'
import { onlineFact } from '../parts/node-facts.tsx'
import { Tools } from '../parts/tools.tsx'
import { StorageBuckets } from '../queries.ts'

/** A bucket without an operator stores nothing, whatever its limit. */
function Totals({ buckets, health }: { buckets: StorageBucket[]; health: Map<string, Health> | null }): ReactNode {
  const run = buckets.filter(isRun)
  const total = (bytes: (bucket: StorageBucket) => number): string =>
    formatBytes(run.reduce((sum, bucket) => sum + bytes(bucket), 0))
  return (
    <Card>
      <Stack gap={3}>
        <Facts
          facts={[
            ...onlineFact(health),
            [t`Buckets in use`, t`${run.length} of ${buckets.length}`],
            [t`Stored, all copies`, total((bucket) => Number(bucket.dataObjectsSize))],
            [t`Capacity`, total((bucket) => capacityOf(bucket, health?.get(bucket.id)))],
          ]}
        />
        <Muted>{t`Each channel is kept in several buckets, and each bucket is on one operator’s node.`}</Muted>
      </Stack>
    </Card>
  )
}

export default function StoragePage(): ReactNode {
  const [health, staff, paging] = [useHealth('STORAGE'), useStaff('storageWorkingGroup'), usePaging(20)]
  const empty = (
    <Empty icon={HardDrive} title={t`No storage yet`}>
      {t`Nothing can be uploaded until the storage lead creates buckets.`}
    </Empty>
  )
  return (
    <NetworkFrame title={t`Storage`}>
      <Query query={StorageBuckets} variables={{}}>
        {({ storageBuckets }) => (
          <>
            {storageBuckets.length > 0 && <Totals buckets={storageBuckets} health={health} />}
            <Tools subject={{ kind: 'storage' }} staff={staff} />
            <Paged paging={paging} items={byNumber(storageBuckets).slice(paging.variables.offset)} empty={empty}>
              {(page) => (
                <List>
                  {page.map((bucket) => (
                    <BucketItem key={bucket.id} bucket={bucket} health={health?.get(bucket.id)} staff={staff} />
                  ))}
                </List>
              )}
            </Paged>
          </>
        )}
      </Query>
    </NetworkFrame>
  )
}
