import { CornerUpLeft } from 'lucide-react'
import { lazy, Suspense, useState, type ReactNode } from 'react'
import { Link } from 'react-router'
import { Byline } from '#client/byline.tsx'
import { useHasDraft } from '#client/drafts.ts'
import { Markdown } from '#client/markdown/markdown.tsx'
import { Muted, Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { excerptOf } from '../../excerpt.ts'
import { postPath } from '../../paths.ts'
import { postRights, type Viewer } from '../../rights.ts'
import type { Post, Thread } from '../../thread.ts'
import { editPlace } from './drafts.ts'
import styles from './post.module.css'
import { ReactionCounts } from './reaction-counts.tsx'

const EditForm = lazy(() => import('./edit-form.tsx'))
const History = lazy(() => import('./history.tsx'))
const PostActions = lazy(() => import('./post-actions.tsx'))

/** One line of the post that is answered, which opens to the whole of it. */
function Answered({ post }: { post: NonNullable<Post['repliesTo']> }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <details className={styles.answered} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>
        <CornerUpLeft size={14} aria-label={t`In reply to`} role="img" />
        <bdi>{post.author.handle}</bdi>
        {!isOpen && <span dir="auto">{post.isVisible ? excerptOf(post.text) : t`(removed)`}</span>}
      </summary>
      {isOpen && post.isVisible && <Markdown>{post.text}</Markdown>}
      <p>
        <Link to={postPath(post.thread.id, post.id)}>{t`Go to that post`}</Link>
      </p>
    </details>
  )
}

export function removalNote(verdict: { rationale: string; actor: { membership: { handle: string } } }): string {
  const { handle } = verdict.actor.membership
  return verdict.rationale
    ? t`Removed by the moderator ${handle}. Their reason: ${verdict.rationale}`
    : t`Removed by the moderator ${handle}.`
}

interface Props {
  post: Post
  position: number
  thread: Thread
  /** Undefined for a visitor, and until the categories have loaded. */
  viewer?: Viewer
}

export function PostView({ post, position, thread, viewer }: Props): ReactNode {
  const [showsHistory, setShowsHistory] = useState(false)
  const isEditing = useHasDraft(editPlace(post.id)) && viewer && postRights(viewer, post, thread.category.id).change
  const link = (
    <Link
      to={postPath(thread.id, post.id, position)}
      className={styles.quiet}
      aria-label={t`Link to post ${position}`}
      replace
      preventScrollReset
    >
      #{position}
    </Link>
  )

  if (!post.isVisible) {
    const verdict = post.postmoderatedeventpost?.[0]
    return (
      <div className={styles.removed}>
        <Muted>{verdict ? removalNote(verdict) : t`Deleted by its author.`}</Muted>
        {link}
      </div>
    )
  }

  const body = <Markdown>{post.text}</Markdown>
  const counts = <ReactionCounts post={post} />
  return (
    <article className={styles.post} aria-label={t`Post ${position} by ${post.author.handle}`}>
      <header>
        <Byline handle={post.author.handle} at={post.createdAt} />
        <Row>
          {post.edits.length > 0 && (
            <button
              type="button"
              className={styles.quiet}
              aria-expanded={showsHistory}
              onClick={() => setShowsHistory(!showsHistory)}
            >{t`Edited`}</button>
          )}
          {link}
        </Row>
      </header>
      {post.repliesTo && <Answered post={post.repliesTo} />}
      <Suspense fallback={body}>{isEditing ? <EditForm thread={thread} post={post} /> : body}</Suspense>
      <Suspense>{showsHistory && <History postId={post.id} />}</Suspense>
      <Suspense fallback={counts}>
        {viewer ? !isEditing && <PostActions {...{ post, position, thread, viewer }} /> : counts}
      </Suspense>
    </article>
  )
}
