import type { ReactNode } from 'react'
import { Byline } from '#client/byline.tsx'
import { Endless } from '#client/graphql/endless.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { isLink, type Class, type Property } from '#protocol/directory/model.ts'
import { Muted, Row, Section, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { useLabels, type LinkType } from '../links.ts'
import { formatItem } from '../words.ts'
import { Changes } from './queries.ts'

type Change = ResultOf<typeof Changes>['changes'][number]

const SHOWN = { items: 3, characters: 120 }

const DEEDS: Record<Change['kind'], () => string> = {
  CREATED: () => t`Created`,
  UPDATED: () => t`Edited`,
  PUBLISHED: () => t`Published`,
  UNPUBLISHED: () => t`Unpublished`,
  MOVED: () => t`Parent changed`,
  FROZEN: () => t`Frozen`,
  UNFROZEN: () => t`Unfrozen`,
  MADE_REFERENCEABLE: () => t`Opened to links`,
  MADE_UNREFERENCEABLE: () => t`Closed to links`,
  HIDDEN: () => t`Unlisted`,
  RESTORED: () => t`Listed again`,
  HANDED_OVER: () => t`Controller changed`,
}

function Edit({
  property: { name, type },
  before,
  after,
}: {
  property: Property
  before: string[]
  after: string[]
}): ReactNode {
  const [gone, come] = [before.filter((item) => !after.includes(item)), after.filter((item) => !before.includes(item))]
  const ids = isLink(type) ? [gone, come].flatMap((items) => items.slice(0, SHOWN.items)) : []
  const labelOf = useLabels(isLink(type) ? (type as LinkType) : 'Internal', ids)

  function listed(items: string[]): string {
    const labels = items.slice(0, SHOWN.items).map((item) => (isLink(type) ? labelOf(item) : formatItem(type, item)))
    const text = labels
      .map((label) => `“${label.length > SHOWN.characters ? `${label.slice(0, SHOWN.characters)}…` : label}”`)
      .join(', ')
    return items.length > SHOWN.items ? t`${text} and ${items.length - SHOWN.items} more` : text
  }
  if (gone.length && come.length) return <Muted>{t`${name}: from ${listed(gone)} to ${listed(come)}`}</Muted>
  if (come.length) return <Muted>{t`${name}: added ${listed(come)}`}</Muted>
  return <Muted>{gone.length ? t`${name}: removed ${listed(gone)}` : t`${name}: put in another order`}</Muted>
}

export function History({ id, owner }: { id: string; owner: Class }): ReactNode {
  return (
    <Section title={t`History`}>
      <Endless
        query={Changes}
        variables={{ id }}
        size={10}
        items={({ changes }) => changes}
        more={t`Show earlier changes`}
        skeleton={<Skeleton count={1} />}
        empty={null}
      >
        {(changes) => (
          <List>
            {changes.map(({ id, createdAt, kind, actor, sender, rationale, edits }) => (
              <ListItem key={id}>
                <Stack gap={1}>
                  <Row justify="space-between">
                    <Row gap={2}>
                      {sender && <Byline handle={sender.handle} at={createdAt} />}
                      {!actor.startsWith('member:') && <Badge>{actor === 'lead' ? t`Lead` : t`Curator`}</Badge>}
                    </Row>
                    <span>{DEEDS[kind]()}</span>
                  </Row>
                  {rationale && <Muted>{t`Reason: ${rationale}`}</Muted>}
                  {edits.map(({ property, before, after }) => (
                    <Edit key={property} property={owner.properties[property]!} before={before} after={after} />
                  ))}
                </Stack>
              </ListItem>
            ))}
          </List>
        )}
      </Endless>
    </Section>
  )
}
