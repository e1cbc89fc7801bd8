import { MessagesSquare } from 'lucide-react'
import type { ReactNode } from 'react'
import type { VariablesOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { Avatar } from '#ui/avatar.tsx'
import { Empty } from '#ui/empty.tsx'
import { Meta } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { plural, t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { Threads } from '../queries.ts'

/** A category's threads with the pinned ones first, or without a category, the latest of the whole forum. */
export function ThreadList({ categoryId }: { categoryId?: string }): ReactNode {
  const paging = usePaging(20)
  const variables: VariablesOf<typeof Threads> = categoryId
    ? { where: { isVisible_eq: true, category: { id_eq: categoryId } }, orderBy: ['isSticky_DESC', 'updatedAt_DESC'] }
    : { where: { isVisible_eq: true }, orderBy: ['updatedAt_DESC'] }
  const empty = (
    <Empty icon={MessagesSquare} title={t`No threads yet`}>{t`Start one, and get the conversation going.`}</Empty>
  )

  return (
    <Query query={Threads} variables={{ ...variables, ...paging.variables }}>
      {({ forumThreads }) => (
        <Paged paging={paging} items={forumThreads} empty={empty}>
          {(threads) => (
            <List>
              {threads.map((thread) => (
                <LinkItem
                  key={thread.id}
                  to={`/forum/thread/${thread.id}`}
                  title={titleOf(thread)}
                  leading={<Avatar name={thread.author.handle} />}
                  trailing={thread.isSticky && <Badge tone="info">{t`Pinned`}</Badge>}
                >
                  <Meta>
                    <bdi>{categoryId ? thread.author.handle : thread.category.title}</bdi>
                    <span>{plural(Math.max(thread.visiblePostsCount - 1, 0), '# reply', '# replies')}</span>
                    <Time iso={thread.updatedAt ?? thread.createdAt} />
                  </Meta>
                </LinkItem>
              ))}
            </List>
          )}
        </Paged>
      )}
    </Query>
  )
}
