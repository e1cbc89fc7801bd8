import { ChevronDown, ChevronUp, Flag } from 'lucide-react'
import { lazy, Suspense, useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { config } from '#client/config.ts'
import { Endless } from '#client/graphql/endless.tsx'
import type { VariablesOf } from '#client/graphql/graphql.ts'
import { useSignInPath } from '#client/members-only.tsx'
import { useReporting } from '#client/reports/reporting.tsx'
import { classes } from '#ui/classes.ts'
import { Muted } from '#ui/layout.tsx'
import { plural, t } from '#ui/text.ts'
import { CommentHead, CommentText } from './comment-head.tsx'
import styles from './comments.module.css'
import { noteShown, useConversation } from './conversation.ts'
import { EditHistory } from './edit-history.tsx'
import { Comments, type CommentData } from './queries.ts'
import { Reactions } from './reactions.tsx'

const Composer = lazy(() => import('./composer.tsx'))
const EditForm = lazy(() => import('./edit-form.tsx'))
const MemberTools = lazy(() => import('./member-tools.tsx'))

type Variables = VariablesOf<typeof Comments>

const ORDERS = {
  top: ['sortPriority_DESC', 'reactionsAndRepliesCount_DESC', 'createdAt_DESC', 'id_DESC'],
  newest: ['createdAt_DESC', 'id_DESC'],
  oldest: ['createdAt_ASC', 'id_ASC'],
} satisfies Record<string, Variables['orderBy']>

export type Order = keyof typeof ORDERS

interface Threading {
  showsReplies?: boolean
  /** Set for replies: an answer to one joins its thread, and does not begin another. */
  onReply?: (opening: string) => void
}

function VisitorTools({ comment }: { comment: CommentData }): ReactNode {
  const [navigate, signInPath] = [useNavigate(), useSignInPath()]
  const [report, dialog] = useReporting({ kind: 'Comment', id: comment.id })
  return (
    <Reactions comment={comment} onReact={() => void navigate(signInPath)}>
      {config.gatewayFeatures && (
        <button
          type="button"
          className={styles.tool}
          title={t`Report`}
          aria-label={t`Report the comment by ${comment.author.handle}`}
          onClick={report}
        >
          <Flag size={15} />
        </button>
      )}
      {dialog}
    </Reactions>
  )
}

function Comment({ comment, onReply, ...threading }: Threading & { comment: CommentData }): ReactNode {
  const { id, author, status, isExcluded, repliesCount } = comment
  const { member, linkedId } = useConversation()
  const [mode, setMode] = useState<'read' | 'edit' | 'history'>('read')
  const [showsReplies, setShowsReplies] = useState(threading.showsReplies ?? false)
  /** What the reply form begins with, while it is open. */
  const [opening, setOpening] = useState<string | null>(null)

  const isOwn = author.id === member?.id
  useLayoutEffect(() => (isOwn ? noteShown(id) : undefined), [isOwn, id])
  const item = useRef<HTMLLIElement>(null)
  useEffect(() => {
    if (id === linkedId) item.current!.scrollIntoView({ block: 'center' })
  }, [id, linkedId])

  const Chevron = showsReplies ? ChevronUp : ChevronDown
  return (
    <li ref={item} className={classes(styles.comment, id === linkedId && styles.linked)}>
      {status === 'VISIBLE' && (!isExcluded || comment.text) ? (
        <>
          <CommentHead
            comment={comment}
            showsHistory={mode === 'history'}
            onHistory={() => setMode(mode === 'history' ? 'read' : 'history')}
          />
          <div className={styles.body}>
            <Suspense fallback={<CommentText>{comment.text}</CommentText>}>
              {mode === 'edit' ? (
                <EditForm comment={comment} onClose={() => setMode('read')} />
              ) : (
                <CommentText>{comment.text}</CommentText>
              )}
            </Suspense>
            {isExcluded && <Muted>{t`Hidden on this site. Only its author and the curators see it.`}</Muted>}
            {mode === 'history' && <EditHistory commentId={id} />}
            <Suspense>
              {member ? (
                <MemberTools
                  comment={comment}
                  isReply={onReply !== undefined}
                  onEdit={() => setMode('edit')}
                  onReply={() => (onReply ? onReply(isOwn ? '' : `@${author.handle} `) : setOpening(''))}
                />
              ) : (
                <VisitorTools comment={comment} />
              )}
            </Suspense>
          </div>
        </>
      ) : (
        <Muted>
          {status === 'DELETED'
            ? t`Its author deleted this comment.`
            : isExcluded
              ? t`This site has hidden this comment.`
              : t`The channel removed this comment.`}
        </Muted>
      )}
      <div className={styles.replies}>
        {repliesCount > 0 && (
          <button
            type="button"
            className={styles.unfold}
            aria-expanded={showsReplies}
            onClick={() => setShowsReplies(!showsReplies)}
          >
            <Chevron size={16} />
            {plural(repliesCount, '# reply', '# replies')}
          </button>
        )}
        {showsReplies && repliesCount > 0 && (
          <CommentList filter={{ parentComment: { id_eq: id } }} order="oldest" onReply={onReply ?? setOpening} />
        )}
        {member && !onReply && (
          <Suspense>
            <Composer
              parentId={id}
              isOpen={opening !== null}
              opening={opening ?? ''}
              onSent={() => setShowsReplies(true)}
              onClose={() => setOpening(null)}
            />
          </Suspense>
        )}
      </div>
    </li>
  )
}

interface ListProps extends Threading {
  filter: NonNullable<Variables['where']>
  order?: Order
  skeleton?: ReactNode
  empty?: ReactNode
}

/** A comment that is gone keeps its place for as long as it has replies. */
export function CommentList({ filter, order = 'newest', skeleton, empty, ...threading }: ListProps): ReactNode {
  const { video } = useConversation()
  const where: Variables['where'] = {
    AND: [{ ...filter, video: { id_eq: video.id } }, { OR: [{ status_eq: 'VISIBLE' }, { repliesCount_gt: 0 }] }],
  }
  return (
    <Endless
      query={Comments}
      variables={{ where, orderBy: ORDERS[order] }}
      size={threading.onReply ? 50 : 20}
      items={({ comments }) => comments}
      more={threading.onReply ? t`Show more replies` : t`Show more comments`}
      skeleton={skeleton}
      empty={empty}
    >
      {(comments) => (
        <ul className={styles.list}>
          {comments.map((comment) => (
            <Comment key={comment.id} comment={comment} {...threading} />
          ))}
        </ul>
      )}
    </Endless>
  )
}
