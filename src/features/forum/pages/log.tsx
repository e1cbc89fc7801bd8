import { ScrollText } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { config } from '#client/config.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { MemberAvatar } from '#client/pictures/member-avatar.tsx'
import { titleOf } from '#client/title.ts'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Meta, PlainText } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { ModerationLog } from '../moderation-queries.ts'
import { ForumFrame } from '../parts/forum-frame.tsx'
import { categoryPath, postPath, threadPath } from '../paths.ts'

type Entry = ResultOf<typeof ModerationLog>['entries'][number]

/** `member` is the post's author, or the moderator who was added or removed. */
const DEEDS: Record<Entry['action'], (names: Record<'category' | 'thread' | 'member', string>) => string> = {
  POST_REMOVED: ({ member, thread }) => t`Removed a post by ${member} in “${thread}”`,
  THREAD_REMOVED: ({ thread }) => t`Removed the thread “${thread}”`,
  THREAD_MOVED: ({ thread, category }) => t`Moved “${thread}” to “${category}”`,
  THREAD_PINNED: ({ thread }) => t`Pinned “${thread}”`,
  THREAD_UNPINNED: ({ thread }) => t`Unpinned “${thread}”`,
  CATEGORY_CREATED: ({ category }) => t`Created the category “${category}”`,
  CATEGORY_RENAMED: ({ category }) => t`Renamed the category that is now “${category}”`,
  CATEGORY_DESCRIBED: ({ category }) => t`Changed the description of “${category}”`,
  CATEGORY_ARCHIVED: ({ category }) => t`Archived “${category}”`,
  CATEGORY_RESTORED: ({ category }) => t`Restored “${category}”`,
  CATEGORY_HIDDEN: ({ category }) => t`Hid “${category}”`,
  CATEGORY_SHOWN: ({ category }) => t`Showed “${category}” again`,
  CATEGORY_DELETED: ({ category }) => t`Deleted the category “${category}”`,
  MODERATOR_ADDED: ({ member, category }) => t`Made ${member} a moderator of “${category}”`,
  MODERATOR_REMOVED: ({ member, category }) => t`Removed ${member} as a moderator of “${category}”`,
}

function LogItem({ entry }: { entry: Entry }): ReactNode {
  const { action, actor, category, thread, post, moderator, rationale, createdAt } = entry
  const names = {
    category: titleOf(category),
    thread: thread ? titleOf(thread) : '',
    member: (post?.author ?? moderator?.membership)?.handle ?? '',
  }
  const to = thread ? (post ? postPath(thread.id, post.id) : threadPath(thread.id)) : categoryPath(category.id)
  return (
    <LinkItem to={to} title={DEEDS[action](names)} leading={<MemberAvatar handle={actor.membership.handle} />}>
      {rationale && <PlainText>{rationale}</PlainText>}
      <Meta>
        <bdi>{actor.membership.handle}</bdi>
        <Time iso={createdAt} />
      </Meta>
    </LinkItem>
  )
}

export default function LogPage(): ReactNode {
  const [paging, onlyRemovals] = [usePaging(30), useSearchParams()[0].get('show') === 'removals']
  if (!config.gatewayFeatures) return <NotFound />
  const empty = (
    <Empty
      icon={ScrollText}
      title={t`Nothing has been moderated`}
    >{t`What the lead and the moderators do shows here, with their reasons.`}</Empty>
  )
  return (
    <ForumFrame title={t`Moderation log`}>
      <Chips
        label={t`Show`}
        param="show"
        options={[
          { value: '', label: t`Everything` },
          { value: 'removals', label: t`Removals` },
        ]}
      />
      <Query
        query={ModerationLog}
        variables={{
          where: onlyRemovals ? { action_in: ['POST_REMOVED', 'THREAD_REMOVED'] } : {},
          ...paging.variables,
        }}
      >
        {({ entries }) => (
          <Paged paging={paging} items={entries} empty={empty}>
            {(page) => (
              <List>
                {page.map((entry) => (
                  <LogItem key={entry.id} entry={entry} />
                ))}
              </List>
            )}
          </Paged>
        )}
      </Query>
    </ForumFrame>
  )
}
