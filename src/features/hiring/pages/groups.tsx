import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { GROUP_NAMES } from '#client/groups.ts'
import { formatJoy } from '#client/money.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { Meta } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { plural, t } from '#ui/text.ts'
import { Groups } from '../group-queries.ts'
import { factsOf, groupVariables, type GroupFacts } from '../groups.ts'
import { HiringFrame } from '../parts/hiring-frame.tsx'
import { groupPath } from '../paths.ts'

function GroupItem({ id, metadata, leadHandle, workerCount, budget }: GroupFacts): ReactNode {
  return (
    <LinkItem to={groupPath(id)} title={GROUP_NAMES[id]()}>
      {metadata?.statusMessage && <p dir="auto">{metadata.statusMessage}</p>}
      <Meta>
        <span>{leadHandle ? t`Led by ${leadHandle}` : t`No lead`}</span>
        <span>{plural(workerCount, '# worker', '# workers')}</span>
        <span>{t`${formatJoy(budget, 'floor')} budget`}</span>
        {metadata?.status && <Badge tone="info">{metadata.status}</Badge>}
      </Meta>
    </LinkItem>
  )
}

export default function GroupsPage(): ReactNode {
  return (
    <HiringFrame title={t`Groups`}>
      <Query query={Groups} variables={groupVariables()}>
        {(answer) => (
          <List>
            {(Object.keys(GROUP_NAMES) as Group[]).map((id) => (
              <GroupItem key={id} {...factsOf(id, answer)} />
            ))}
          </List>
        )}
      </Query>
    </HiringFrame>
  )
}
