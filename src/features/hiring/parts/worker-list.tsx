import { Users } from 'lucide-react'
import { lazy, Suspense, type ReactNode } from 'react'
import { Byline } from '#client/byline.tsx'
import { Query } from '#client/graphql/query.tsx'
import { formatJoy } from '#client/money.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { Empty } from '#ui/empty.tsx'
import { Meta, Row, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { Workers, type Worker } from '../group-queries.ts'
import { openingTitle, rewardPhrase } from '../words.ts'
import { WorkerBadge } from './badges.tsx'
import { PendingSlash } from './pending-slash.tsx'

const WorkerTools = lazy(() => import('./worker-tools.tsx'))

function WorkerItem({ worker, canManage }: { worker: Worker; canManage: boolean }): ReactNode {
  const { isActive, isLead, missingRewardAmount: owed } = worker
  return (
    <ListItem>
      <Stack gap={2}>
        <Row justify="space-between">
          <Byline handle={worker.membership.handle} at={worker.createdAt} />
          <Row gap={2}>
            {isLead && <Badge tone="info">{t`Lead`}</Badge>}
            <WorkerBadge worker={worker} />
            <Suspense>{canManage && <WorkerTools worker={worker} />}</Suspense>
          </Row>
        </Row>
        <Meta>
          <bdi>{openingTitle(worker.application.opening)}</bdi>
          {isActive && <span>{rewardPhrase(worker.rewardPerBlock)}</span>}
          {isActive && <span>{t`${formatJoy(worker.stake)} stake`}</span>}
          {isActive && BigInt(owed ?? 0) > 0n && <span>{t`${formatJoy(owed!)} owed`}</span>}
        </Meta>
        <PendingSlash worker={worker} canManage={canManage} />
      </Stack>
    </ListItem>
  )
}

/** Only the council manages a lead. */
export function WorkerList({ group, isPast, isLead }: { group: Group; isPast: boolean; isLead: boolean }): ReactNode {
  const paging = usePaging(20)
  const empty = (
    <Empty icon={Users} title={isPast ? t`Nobody has left` : t`Nobody works here yet`}>
      {isPast ? t`Those who leave or are dismissed are listed here.` : t`The council appoints a lead, who then hires.`}
    </Empty>
  )
  return (
    <Query
      query={Workers}
      variables={{ where: { group: { id_eq: group }, isActive_eq: !isPast }, ...paging.variables }}
    >
      {({ workers }) => (
        <Paged paging={paging} items={workers} empty={empty}>
          {(page) => (
            <List>
              {page.map((worker) => (
                <WorkerItem key={worker.id} worker={worker} canManage={isLead && worker.isActive && !worker.isLead} />
              ))}
            </List>
          )}
        </Paged>
      )}
    </Query>
  )
}
