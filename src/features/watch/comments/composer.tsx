import { useState, type ReactNode } from 'react'
import { Byline } from '#client/byline.tsx'
import { Form } from '#client/form.tsx'
import { PendingStatus } from '#client/transactions/pending-status.tsx'
import { sendPending, usePending } from '#client/transactions/pending.ts'
import { Button } from '#ui/button.tsx'
import { t } from '#ui/text.ts'
import { addComment, buildComment, commentInput } from '../operations/add-comment.ts'
import { CommentBox } from './comment-box.tsx'
import { CommentText } from './comment-head.tsx'
import styles from './comments.module.css'
import { useConversation, useOwnComments } from './conversation.ts'

interface Props {
  /** Set for replies. */
  parentId?: string
  /** Whether the form shows. What has been sent from it shows either way. */
  isOpen: boolean
  opening?: string
  onSent: () => void
  onClose?: () => void
}

/** The form for a comment or a reply, and those sent from it that have not arrived yet. */
export default function Composer({ parentId, isOpen, opening = '', onSent, onClose }: Props): ReactNode {
  const { video, member } = useConversation()
  const place = parentId ?? video.id
  const pending = usePending(addComment, place, useOwnComments().shown)
  /** A failed comment that is taken back into the form. */
  const [takenBack, setTakenBack] = useState<{ key: string; body: string } | null>(null)
  const commentOf = (body: string): Parameters<typeof buildComment>[0] => ({
    videoId: video.id,
    parentCommentId: parentId,
    body,
  })

  function close(): void {
    setTakenBack(null)
    onClose?.()
  }

  const form = (isOpen || takenBack) && (
    <Form
      key={takenBack?.key ?? opening}
      schema={commentInput}
      submitLabel={parentId ? t`Send reply` : t`Comment`}
      cost={({ body }) => buildComment(commentOf(body))}
      footer={onClose && <Button variant="quiet" onClick={close}>{t`Cancel`}</Button>}
      onSubmit={({ body }) => {
        sendPending(addComment, place, commentOf(body))
        onSent()
        close()
      }}
    >
      {(bind) => (
        <CommentBox
          {...bind('body')}
          label={parentId ? t`Your reply` : t`Add a comment`}
          defaultValue={takenBack?.body ?? opening}
          takesFocus={parentId !== undefined || takenBack !== null}
        />
      )}
    </Form>
  )
  const list = pending.length > 0 && (
    <ul className={styles.list}>
      {(parentId ? pending : pending.toReversed()).map((item) => (
        <li key={item.key} className={styles.comment}>
          <Byline handle={member!.handle} at={item.createdAt} />
          <div className={styles.body}>
            <CommentText>{item.value.body}</CommentText>
            <PendingStatus item={item} onEdit={() => setTakenBack({ key: item.key, body: item.value.body })} />
          </div>
        </li>
      ))}
    </ul>
  )
  // Replies run oldest first, and comments newest first.
  return (
    <>
      {parentId && list}
      {form}
      {!parentId && list}
    </>
  )
}
