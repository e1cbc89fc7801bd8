import { UsersRound } from 'lucide-react'
import { lazy, Suspense, type ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { useRole } from '#client/roles.ts'
import type { Group } from '#protocol/directory/model.ts'
import { Empty } from '#ui/empty.tsx'
import { Meta, Row } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { useLabels } from '../links.ts'
import { ControllerName } from '../parts/controller.tsx'
import { DirectoryFrame } from '../parts/frames.tsx'
import { Holders } from '../parts/queries.ts'
import { GROUP_NAMES, groupName } from '../words.ts'

const GroupButton = lazy(() => import('../designing/group-button.tsx'))

function Subject({ kind, id }: { kind: Group['kind']; id: string }): ReactNode {
  const titleOf = useLabels('Channel', kind === 'PUBLISHER' ? [id] : [])
  return (
    <span>{kind === 'PUBLISHER' ? titleOf(id) : <ControllerName controller={`${kind.toLowerCase()}:${id}`} />}</span>
  )
}

export default function GroupsPage(): ReactNode {
  const [paging, isLead] = [usePaging(25), useRole('contentWorkingGroup')?.isLead]
  const empty = (
    <Empty
      icon={UsersRound}
      title={t`No groups yet`}
    >{t`The content lead makes groups, to give them rights in classes.`}</Empty>
  )
  return (
    <DirectoryFrame action={<Suspense>{isLead && <GroupButton />}</Suspense>}>
      <Query query={Holders} variables={{}}>
        {({ groups }) => (
          <Paged paging={paging} items={groups.slice(paging.variables.offset)} empty={empty}>
            {(page) => (
              <List>
                {page.map((group) => (
                  <ListItem key={group.id}>
                    <Row justify="space-between">
                      <div>
                        <strong dir="auto">{groupName(group)}</strong>
                        <Meta>
                          <span>{GROUP_NAMES[group.kind]()}</span>
                          {group.subjectId && <Subject kind={group.kind} id={group.subjectId} />}
                        </Meta>
                      </div>
                      <Row gap={2}>
                        {!group.isActive && <Badge tone="warning">{t`Inactive`}</Badge>}
                        <Suspense>{isLead && <GroupButton group={group} />}</Suspense>
                      </Row>
                    </Row>
                  </ListItem>
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </DirectoryFrame>
  )
}
