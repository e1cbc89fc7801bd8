import { SmilePlus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { formatCount } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import styles from './comments.module.css'
import type { CommentData } from './queries.ts'

/** The numbers and pictures are Atlas's, so a reaction means the same in both apps. */
const kinds = (): { id: number; picture: string; name: string }[] => [
  { id: 1, picture: '👍', name: t`Agree` },
  { id: 2, picture: '❤️', name: t`Love` },
  { id: 3, picture: '😂', name: t`Funny` },
  { id: 4, picture: '🤯', name: t`Wow` },
  { id: 5, picture: '😠', name: t`Angry` },
]

interface Props {
  comment: CommentData
  /** Whether the viewer has given this reaction: in the index, and once what is on its way has arrived. */
  own?: (reactionId: number) => { was: boolean; is: boolean }
  onReact: (reactionId: number) => void
  children?: ReactNode
}

/** The reactions that a comment has, and on request the others. */
export function Reactions({ comment, own, onReact, children }: Props): ReactNode {
  const [showsAll, setShowsAll] = useState(false)
  const reactions = kinds().map((kind) => {
    const { was = false, is = false } = own?.(kind.id) ?? {}
    const indexed = comment.reactionsCountByReactionId?.find(({ reactionId }) => reactionId === kind.id)?.count ?? 0
    return { ...kind, isOwn: is, count: Math.max(indexed - Number(was), 0) + Number(is) }
  })

  function react(id: number): void {
    setShowsAll(false)
    onReact(id)
  }

  return (
    <div className={styles.tools}>
      {reactions.some(({ count }) => !count) && (
        <button
          type="button"
          className={styles.tool}
          aria-label={t`React`}
          aria-expanded={showsAll}
          onClick={() => setShowsAll(!showsAll)}
        >
          <SmilePlus size={17} />
        </button>
      )}
      {reactions
        .filter(({ count }) => count || showsAll)
        .map(({ id, picture, name, count, isOwn }) => (
          <button
            key={id}
            type="button"
            className={styles.reaction}
            title={name}
            aria-label={`${name}: ${count}`}
            aria-pressed={isOwn}
            onClick={() => react(id)}
          >
            {picture}
            {count > 0 && <span>{formatCount(count)}</span>}
          </button>
        ))}
      {children}
    </div>
  )
}
