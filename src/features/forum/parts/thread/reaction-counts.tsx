import { HandHeart, Heart, Laugh, Lightbulb, PartyPopper, ThumbsUp, type LucideIcon } from 'lucide-react'
import type { ReactNode } from 'react'
import { REACTIONS, type Reaction } from '#protocol/remarks/forum.ts'
import { Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { Post } from '../../thread.ts'
import styles from './post.module.css'

export const LOOKS: Record<Reaction, { icon: LucideIcon; label: () => string }> = {
  LIKE: { icon: ThumbsUp, label: () => t`Like` },
  LOVE: { icon: Heart, label: () => t`Love` },
  LAUGH: { icon: Laugh, label: () => t`Funny` },
  CELEBRATE: { icon: PartyPopper, label: () => t`Celebrate` },
  INSIGHT: { icon: Lightbulb, label: () => t`Insightful` },
  THANKS: { icon: HandHeart, label: () => t`Thanks` },
}

export const countOf = ({ reactionCounts }: Post, reaction: Reaction): number =>
  reactionCounts?.find((each) => each.reaction === reaction)?.count ?? 0

/** A post's reactions, for someone who cannot add to them. */
export function ReactionCounts({ post }: { post: Post }): ReactNode {
  const given = REACTIONS.filter((reaction) => countOf(post, reaction) > 0)
  if (!given.length) return null
  return (
    <Row gap={1}>
      {given.map((reaction) => {
        const [{ icon: Icon, label }, count] = [LOOKS[reaction], countOf(post, reaction)]
        return (
          <span key={reaction} className={styles.chip} role="img" aria-label={t`${label()}: ${count}`} title={label()}>
            <Icon size={16} />
            {count}
          </span>
        )
      })}
    </Row>
  )
}
