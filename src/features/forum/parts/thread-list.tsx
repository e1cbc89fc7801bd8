import type { TypedDocumentNode } from '@apollo/client'
import { MessagesSquare } from 'lucide-react'
import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import type { ResultOf, VariablesOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { MemberAvatar } from '#client/pictures/member-avatar.tsx'
import { titleOf } from '#client/title.ts'
import { Empty } from '#ui/empty.tsx'
import { Meta, Row } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { plural, t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { threadPath, unreadPath } from '../paths.ts'
import { GatewayThreads, Threads, type ThreadExtras, type ThreadFields } from '../queries.ts'

type Listed = ResultOf<typeof ThreadFields> & Partial<ResultOf<typeof ThreadExtras>>
type Variables = VariablesOf<typeof Threads>

export const THREADS_PER_PAGE = 20

function UnreadBadge({ unread }: Pick<Listed, 'unread'>): ReactNode {
  if (!unread) return null
  const { isNew, count } = unread
  return <Badge tone="info">{isNew ? t`New` : t`${count > 99 ? '99+' : count} unread`}</Badge>
}

function ThreadRow({ thread, inCategory }: { thread: Listed; inCategory?: boolean }): ReactNode {
  const { id, author, unread, tags, isSticky, poll } = thread
  const isClosed = thread.status.__typename === 'ThreadStatusLocked'
  return (
    <LinkItem
      to={unread && !unread.isNew ? unreadPath(id, unread.firstPosition) : threadPath(id)}
      title={titleOf(thread)}
      leading={<MemberAvatar handle={author.handle} />}
      badge={<UnreadBadge unread={unread} />}
    >
      <Meta>
        {!inCategory && <bdi>{thread.category.title}</bdi>}
        <span>{plural(thread.visiblePostsCount, '# post', '# posts')}</span>
        <bdi>{(thread.lastPost ?? thread).author.handle}</bdi>
        <Time iso={thread.updatedAt ?? thread.createdAt} />
      </Meta>
      {(isSticky || isClosed || poll || tags.length > 0) && (
        <Row gap={1}>
          {isSticky && <Badge tone="success">{t`Pinned`}</Badge>}
          {isClosed && <Badge tone="warning">{t`Closed`}</Badge>}
          {poll && <Badge>{t`Poll`}</Badge>}
          {tags.map((tag) => (
            <Badge key={tag.id}>#{tag.id}</Badge>
          ))}
        </Row>
      )}
    </LinkItem>
  )
}

export function ThreadRows({ threads, inCategory }: { threads: Listed[]; inCategory?: boolean }): ReactNode {
  return (
    <List>
      {threads.map((thread) => (
        <ThreadRow key={thread.id} thread={thread} inCategory={inCategory} />
      ))}
    </List>
  )
}

/** The visible threads that match, by default the most recently active first. */
export function ThreadList({
  where,
  orderBy = ['updatedAt_DESC'],
  empty,
}: Pick<Variables, 'where' | 'orderBy'> & { empty?: ReactNode }): ReactNode {
  const paging = usePaging(THREADS_PER_PAGE)
  const query: TypedDocumentNode<{ threads: Listed[] }, Variables> = config.gatewayFeatures ? GatewayThreads : Threads
  const invitation = (
    <Empty icon={MessagesSquare} title={t`No threads yet`}>{t`Start one, and get the conversation going.`}</Empty>
  )
  return (
    <Query query={query} variables={{ where: { ...where, isVisible_eq: true }, orderBy, ...paging.variables }}>
      {({ threads }) => (
        <Paged paging={paging} items={threads} empty={empty ?? invitation}>
          {(page) => <ThreadRows threads={page} inCategory={Boolean(where?.category)} />}
        </Paged>
      )}
    </Query>
  )
}
