import { useEffect, type ReactNode } from 'react'
import { useNavigate, useParams, useSearchParams } from 'react-router'
import { Query } from '#client/graphql/query.tsx'
import { useMember } from '#client/session.ts'
import { NotFound } from '#ui/not-found.tsx'
import { usePaging } from '#ui/pager.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { useTree } from '../categories.tsx'
import { removalNote } from '../parts/thread/post.tsx'
import { ThreadView } from '../parts/thread/thread-view.tsx'
import { postPath, POSTS_PER_PAGE } from '../paths.ts'
import { pageRequest, positionOf, type Thread } from '../thread.ts'

function whyGone(thread: Thread | null): string {
  if (!thread)
    return t`Check the address. Its category may be hidden or, if it was started just now, the server has yet to see it.`
  const verdict = thread.threadmoderatedeventthread?.[0]
  if (verdict) return removalNote(verdict)
  return thread.status.__typename === 'ThreadStatusRemoved'
    ? t`Its author has deleted it.`
    : t`Its category has been hidden or deleted.`
}

/** Completes a link that names a post but not its page. If the post cannot be found, the thread opens at its start. */
function FindPost({ threadId, postId }: { threadId: string; postId: string }): ReactNode {
  const navigate = useNavigate()
  useEffect(() => {
    let isCurrent = true
    void positionOf(threadId, postId)
      .catch(() => null)
      .then((position) =>
        isCurrent ? navigate(postPath(threadId, postId, position ?? 1), { replace: true }) : undefined,
      )
    return () => void (isCurrent = false)
  }, [threadId, postId, navigate])
  return <Skeleton />
}

export default function ThreadPage(): ReactNode {
  const [{ id = '' }, [params], { page }] = [useParams(), useSearchParams(), usePaging(POSTS_PER_PAGE)]
  const [tree, member, postId] = [useTree(), useMember(), params.get('post') ?? '']
  if (/^\d+$/.test(postId) && !params.has('page')) return <FindPost threadId={id} postId={postId} />

  return (
    <Query {...pageRequest(id, page, member?.id)}>
      {({ thread, posts, all }) =>
        thread?.isVisible ? (
          <ThreadView
            key={id}
            {...{ thread, posts, page, tree }}
            postsCount={thread.postsCount ?? all?.totalCount ?? 0}
          />
        ) : (
          <NotFound
            title={thread ? t`This thread is not available` : t`There is no such thread`}
            back={{ to: '/forum', label: t`Go to the forum` }}
          >
            {whyGone(thread)}
          </NotFound>
        )
      }
    </Query>
  )
}
