import { Globe } from 'lucide-react'
import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { Empty } from '#ui/empty.tsx'
import { Card, Facts, Muted, Stack } from '#ui/layout.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { byNumber, useHealth, useStaff, type DistributionBucket, type Health } from '../nodes.ts'
import { FamilySection } from '../parts/family-section.tsx'
import { NetworkFrame } from '../parts/network-frame.tsx'
import { onlineFact } from '../parts/node-facts.tsx'
import { Tools } from '../parts/tools.tsx'
import { Families } from '../queries.ts'

interface TotalsProps {
  families: number
  buckets: DistributionBucket[]
  health: Map<string, Health> | null
}

function Totals({ families, buckets, health }: TotalsProps): ReactNode {
  const delivering = buckets.filter(
    ({ distributing, operators }) => distributing && operators.some(({ status }) => status === 'ACTIVE'),
  )
  return (
    <Card>
      <Stack gap={3}>
        <Facts
          facts={[
            ...onlineFact(health),
            [t`Buckets in use`, t`${delivering.length} of ${buckets.length}`],
            [t`Families`, String(families)],
          ]}
        />
        <Muted>{t`Distributors keep popular files close to viewers. A family is the buckets that serve one region.`}</Muted>
      </Stack>
    </Card>
  )
}

export default function DistributionPage(): ReactNode {
  const [health, staff, paging] = [useHealth('DISTRIBUTOR'), useStaff('distributionWorkingGroup'), usePaging(10)]
  const empty = (
    <Empty icon={Globe} title={t`No distributors yet`}>
      {t`Videos cannot be watched until the distribution lead creates a family and its buckets.`}
    </Empty>
  )
  return (
    <NetworkFrame title={t`Distribution`}>
      <Query query={Families} variables={{}}>
        {({ families, buckets }) => (
          <>
            {families.length > 0 && <Totals families={families.length} buckets={buckets} health={health} />}
            <Tools subject={{ kind: 'distribution' }} staff={staff} />
            <Paged paging={paging} items={byNumber(families).slice(paging.variables.offset)} empty={empty}>
              {(page) =>
                page.map((family) => (
                  <FamilySection
                    key={family.id}
                    family={family}
                    buckets={buckets.filter((bucket) => bucket.family.id === family.id)}
                    nodes={health}
                    staff={staff}
                  />
                ))
              }
            </Paged>
          </>
        )}
      </Query>
    </NetworkFrame>
  )
}
