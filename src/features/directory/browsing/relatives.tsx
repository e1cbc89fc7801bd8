import type { ReactNode } from 'react'
import { Endless } from '#client/graphql/endless.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { useRole } from '#client/roles.ts'
import { useMember } from '#client/session.ts'
import { Meta, Muted, Section } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { nameOf } from '../links.ts'
import { StateBadges } from '../parts/value-text.tsx'
import { entityPath } from '../paths.ts'
import { Children, Referrers } from './queries.ts'

const show = (entities: ResultOf<typeof Children>['children']): ReactNode => (
  <List>
    {entities.map((entity) => (
      <LinkItem
        key={entity.id}
        to={entityPath(entity.id)}
        title={nameOf(entity)}
        trailing={<StateBadges entity={entity} />}
      >
        <Meta>
          <bdi>{entity.class.name}</bdi>
          <Time iso={entity.createdAt} />
        </Meta>
      </LinkItem>
    ))}
  </List>
)

/** What stands under an entity, and what refers to it. The unpublished show only to their controller and to curators. */
export function Relatives({ id }: { id: string }): ReactNode {
  const [member, role] = [useMember(), useRole('contentWorkingGroup')]
  const where = role
    ? {}
    : { OR: [{ isPublished_eq: true }, ...(member ? [{ controllerMember: { id_eq: member.id } }] : [])] }
  const list = { size: 20, more: t`Show more`, skeleton: <Skeleton count={1} />, children: show }
  return (
    <>
      <Section title={t`Under this`}>
        <Endless
          {...list}
          query={Children}
          variables={{ where: { ...where, parent: { id_eq: id } } }}
          items={({ children }) => children}
          empty={<Muted>{t`Nothing has this as its parent.`}</Muted>}
        />
      </Section>
      <Section title={t`Linked from`}>
        <Endless
          {...list}
          query={Referrers}
          variables={{ id, where }}
          items={({ entity }) => entity?.referrers ?? []}
          empty={<Muted>{t`Nothing links to this.`}</Muted>}
        />
      </Section>
    </>
  )
}
