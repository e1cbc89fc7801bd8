import { Coins, Pin } from 'lucide-react'
import type { ReactNode } from 'react'
import { Byline } from '#client/byline.tsx'
import { formatJoy } from '#client/money.ts'
import { Row } from '#ui/layout.tsx'
import { Badge } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { Folded } from '../parts/folded.tsx'
import { LinkedText } from '../parts/linked-text.tsx'
import styles from './comments.module.css'
import { useConversation } from './conversation.ts'
import type { CommentData } from './queries.ts'

interface Props {
  comment: CommentData
  showsHistory: boolean
  onHistory: () => void
}

export function CommentHead({ comment, showsHistory, onHistory }: Props): ReactNode {
  const { id, author, createdAt, isEdited, tipAmount, tipTier } = comment
  const { channel, pinnedComment } = useConversation().video
  return (
    <Row gap={2}>
      <Byline handle={author.handle} at={createdAt} />
      {isEdited && (
        <button
          type="button"
          className={styles.edited}
          aria-expanded={showsHistory}
          onClick={onHistory}
        >{t`Edited`}</button>
      )}
      {author.id === channel.ownerMember?.id && <Badge tone="info">{t`Creator`}</Badge>}
      {id === pinnedComment?.id && (
        <span className={styles.mark}>
          <Pin size={13} />
          {t`Pinned`}
        </span>
      )}
      {BigInt(tipAmount) > 0n && (
        <span className={styles.mark} data-tier={tipTier}>
          <Coins size={13} />
          {t`Tipped ${formatJoy(tipAmount)}`}
        </span>
      )}
    </Row>
  )
}

export function CommentText({ children }: { children: string }): ReactNode {
  const { duration } = useConversation().video
  return (
    <Folded lines={6}>
      <LinkedText duration={duration ?? Infinity}>{children}</LinkedText>
    </Folded>
  )
}
