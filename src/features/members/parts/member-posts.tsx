import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { plainText } from '#protocol/plain-text.ts'
import { Meta, Muted, Section } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { excerptOf } from '../profile.ts'
import { MemberPosts as Posts } from '../queries.ts'

export function MemberPosts({ memberId }: { memberId: string }): ReactNode {
  const paging = usePaging(10)
  const where = { author: { id_eq: memberId }, isVisible_eq: true }
  return (
    <Section title={t`Forum posts`}>
      <Query query={Posts} variables={{ where, ...paging.variables }}>
        {({ forumPosts }) => (
          <Paged
            paging={paging}
            items={forumPosts}
            empty={<Muted>{t`What this member writes in the forum shows here.`}</Muted>}
          >
            {(page) => (
              <List>
                {page.map(({ id, text, createdAt, thread }) => (
                  <LinkItem key={id} to={`/forum/thread/${thread.id}?post=${id}`} title={titleOf(thread)}>
                    <p dir="auto">{excerptOf(plainText(text))}</p>
                    <Meta>
                      <Time iso={createdAt} />
                    </Meta>
                  </LinkItem>
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </Section>
  )
}
