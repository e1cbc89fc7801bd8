import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { GROUP_NAMES } from '#client/groups.ts'
import type { Group } from '#protocol/chain/pallets/working-group.ts'
import { formatAge } from '#ui/format.ts'
import { Muted, Row, Section, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { MemberRoles as Roles } from '../queries.ts'

function roleName(group: string, isLead: boolean): string {
  const name = GROUP_NAMES[group as Group]?.() ?? group
  return isLead ? t`${name} lead` : t`${name} worker`
}

/** Present roles first. Most members have none, and then there is no section. */
export function MemberRoles({ memberId }: { memberId: string }): ReactNode {
  return (
    <Query query={Roles} variables={{ where: { membership: { id_eq: memberId } } }} skeleton={null}>
      {({ workers }) =>
        workers.length > 0 && (
          <Section title={t`Roles`}>
            <List>
              {workers
                .toSorted((a, b) => Number(b.isActive) - Number(a.isActive))
                .map(({ id, group, isLead, isActive, createdAt }) => (
                  <ListItem key={id}>
                    <Row justify="space-between">
                      <Stack gap={1}>
                        <h3>{roleName(group.id, isLead)}</h3>
                        <Muted>{t`Started ${formatAge(new Date(createdAt))}`}</Muted>
                      </Stack>
                      {isActive ? <Badge tone="success">{t`Active`}</Badge> : <Badge>{t`Ended`}</Badge>}
                    </Row>
                  </ListItem>
                ))}
            </List>
          </Section>
        )
      }
    </Query>
  )
}
