import { SmilePlus } from 'lucide-react'
import { useEffect, useState, type ReactNode } from 'react'
import { usePending } from '#client/transactions/pending.ts'
import { REACTIONS, type Reaction } from '#protocol/remarks/forum.ts'
import { Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { PENDING_REACTION, reactToPost } from '../../operations/react-to-post.ts'
import type { Post } from '../../thread.ts'
import styles from './post.module.css'
import { countOf, LOOKS } from './reaction-counts.tsx'

/** A reaction shows at once. One that fails holds nothing worth keeping, so it is reported and undone. */
export function Reactions({ post, isOpen }: { post: Post; isOpen: boolean }): ReactNode {
  const [isChoosing, setChoosing] = useState(false)
  const pending = usePending(PENDING_REACTION, post.id)

  useEffect(() => {
    for (const { error, discard } of pending.filter(({ step }) => !step)) {
      showToast(t`Your reaction was not saved. ${error ?? ''}`, 'danger')
      discard()
    }
  })

  function chip(reaction: Reaction): ReactNode {
    const { icon: Icon, label } = LOOKS[reaction]
    const wasOn = post.myReactions?.some((mine) => mine.reaction === reaction) ?? false
    const isOn = pending.findLast(({ value }) => value.reaction === reaction)?.value.isOn ?? wasOn
    const count = countOf(post, reaction) + Number(isOn) - Number(wasOn)
    if (!count && !isChoosing) return null
    return (
      <button
        key={reaction}
        type="button"
        className={styles.chip}
        aria-pressed={isOn}
        aria-label={t`${label()}: ${count}`}
        title={label()}
        onClick={() => {
          reactToPost({ ...post, isOpen }, reaction, !isOn)
          setChoosing(false)
        }}
      >
        <Icon size={16} />
        {count || null}
      </button>
    )
  }

  return (
    <Row gap={1}>
      <button
        type="button"
        className={styles.action}
        aria-label={t`React`}
        title={t`React, for a small fee`}
        aria-expanded={isChoosing}
        onClick={() => setChoosing(!isChoosing)}
      >
        <SmilePlus size={18} />
      </button>
      {REACTIONS.map(chip)}
    </Row>
  )
}
