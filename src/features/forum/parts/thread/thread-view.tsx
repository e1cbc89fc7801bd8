import { lazy, Suspense, useEffect, useState, type ReactNode } from 'react'
import { Link, useLocation, useNavigate } from 'react-router'
import { apollo } from '#client/graphql/apollo.ts'
import { MembersOnly } from '#client/members-only.tsx'
import { titleOf } from '#client/title.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Muted, Row } from '#ui/layout.tsx'
import { Badge, Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { plural, t } from '#ui/text.ts'
import type { Category } from '../../categories.tsx'
import { categoryPath, pageOf, tagPath, threadPath, unreadPath } from '../../paths.ts'
import { takesReplies, useViewer } from '../../rights.ts'
import { pageRequest, type Post, type Thread } from '../../thread.ts'
import { FeedLink } from '../links.tsx'
import { WatchButton } from '../watch-button.tsx'
import { PageLinks } from './page-links.tsx'
import { PollView } from './poll.tsx'
import { PostList } from './post-list.tsx'

const ReplyForm = lazy(() => import('./reply-form.tsx'))
const ThreadTools = lazy(() => import('../tools/thread-tools.tsx'))

interface Props {
  thread: Thread
  posts: Post[]
  /** Removed ones included. */
  postsCount: number
  page: number
  tree?: Category[]
}

export function ThreadView({ thread, posts, postsCount, page, tree }: Props): ReactNode {
  const { id, category, tags, poll } = thread
  const [viewer, navigate, { search, hash }] = [useViewer(tree ?? []), useNavigate(), useLocation()]
  const { memberId, role } = viewer
  // Reading moves the marker, but the line that shows where the member stopped stays.
  const [firstUnread] = useState(thread.unread && !thread.unread.isNew ? thread.unread.firstPosition : undefined)
  const pages = pageOf(postsCount)
  const isOpen = tree ? takesReplies(tree, thread) : thread.status.__typename === 'ThreadStatusActive'

  useEffect(() => {
    if (page < pages) apollo.query(pageRequest(id, page + 1, memberId)).catch(() => {})
  }, [id, page, pages, memberId])

  function showEnd(): void {
    const last = pageOf(postsCount + 1)
    if (page !== last) void navigate(threadPath(id, last))
  }

  const actions = (
    <Row gap={2}>
      <WatchButton kind="thread" id={id} isWatched={thread.isWatched} />
      <Suspense>
        {tree && (role || memberId === thread.author.id) && <ThreadTools thread={thread} tree={tree} />}
      </Suspense>
    </Row>
  )

  return (
    <Page title={titleOf(thread)} back={{ to: categoryPath(category.id), label: titleOf(category) }} action={actions}>
      <Row justify="space-between">
        <Row gap={2}>
          <Muted>{plural(thread.visiblePostsCount, '# post', '# posts')}</Muted>
          {thread.isSticky && <Badge tone="success">{t`Pinned`}</Badge>}
          {!isOpen && <Badge tone="warning">{t`Closed`}</Badge>}
          {tags.map((tag) => (
            <Link key={tag.id} to={tagPath(tag.id)}>
              <Badge>#{tag.id}</Badge>
            </Link>
          ))}
          <FeedLink path={threadPath(id)} />
        </Row>
        <PageLinks label={t`Pages`} threadId={id} page={page} pages={pages} />
      </Row>
      {firstUnread && !search && !hash && (
        <Notice action={<ButtonLink to={unreadPath(id, firstUnread)}>{t`Continue reading`}</ButtonLink>}>
          {t`There are posts here that you have not read.`}
        </Notice>
      )}
      {poll && page === 1 && <PollView poll={poll} isOpen={isOpen} />}
      {posts.length ? (
        <PostList {...{ thread, posts, page, firstUnread }} viewer={tree && memberId ? viewer : undefined} />
      ) : (
        <Muted>{t`There are no posts on this page yet.`}</Muted>
      )}
      <PageLinks label={t`Pages, below the posts`} threadId={id} page={page} pages={pages} />
      {isOpen ? (
        <MembersOnly invitation={t`Sign in to reply.`}>
          {(member) => (
            <Suspense>
              <ReplyForm member={member} thread={thread} posts={posts} onSent={showEnd} />
            </Suspense>
          )}
        </MembersOnly>
      ) : (
        <Notice>
          {thread.status.__typename === 'ThreadStatusActive'
            ? t`This thread is in the archive, and takes no more replies.`
            : t`Its author has closed this thread, so it takes no more replies.`}
        </Notice>
      )}
    </Page>
  )
}
