import { CheckCheck } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { config } from '#client/config.ts'
import { apollo, refreshScreen } from '#client/graphql/apollo.ts'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { Empty } from '#ui/empty.tsx'
import { Row } from '#ui/layout.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { MarkAllThreadsRead } from '../member-queries.ts'
import { ForumFrame } from '../parts/forum-frame.tsx'
import { ThreadRows, THREADS_PER_PAGE } from '../parts/thread-list.tsx'
import { UnreadThreads } from '../queries.ts'

const markAllRead = (): Promise<void> => apollo.mutate({ mutation: MarkAllThreadsRead }).then(refreshScreen)

function Unread(): ReactNode {
  const paging = usePaging(THREADS_PER_PAGE)
  const empty = (
    <Empty icon={CheckCheck} title={t`You have read everything`}>{t`New threads and replies will show here.`}</Empty>
  )
  return (
    <Query query={UnreadThreads} variables={paging.variables}>
      {({ threads }) => (
        <Paged paging={paging} items={threads} empty={empty}>
          {(page) => (
            <>
              <ThreadRows threads={page} />
              <Row justify="end">
                <ActionButton icon={CheckCheck} action={markAllRead}>{t`Mark all as read`}</ActionButton>
              </Row>
            </>
          )}
        </Paged>
      )}
    </Query>
  )
}

export default function UnreadPage(): ReactNode {
  if (!config.gatewayFeatures) return <NotFound />
  return (
    <ForumFrame title={t`Unread threads`}>
      <MembersOnly invitation={t`Sign in to see what you have not read.`}>{() => <Unread />}</MembersOnly>
    </ForumFrame>
  )
}
