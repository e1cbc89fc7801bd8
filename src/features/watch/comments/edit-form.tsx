import type { ReactNode } from 'react'
import { Form } from '#client/form.tsx'
import { Button } from '#ui/button.tsx'
import { t } from '#ui/text.ts'
import { commentInput } from '../operations/add-comment.ts'
import { buildEdit, editComment } from '../operations/edit-comment.ts'
import { CommentBox } from './comment-box.tsx'
import { useConversation } from './conversation.ts'
import type { CommentData } from './queries.ts'

export default function EditForm({
  comment: { id, text },
  onClose,
}: {
  comment: CommentData
  onClose: () => void
}): ReactNode {
  const { video } = useConversation()
  return (
    <Form
      schema={commentInput}
      submitLabel={t`Save`}
      cost={({ body }) => (body === text ? null : buildEdit(id, body))}
      footer={<Button variant="quiet" onClick={onClose}>{t`Cancel`}</Button>}
      onSubmit={async ({ body }, report) => {
        if (body !== text) await editComment(video.id, id, body, report)
        onClose()
      }}
    >
      {(bind) => <CommentBox {...bind('body')} label={t`Your comment`} defaultValue={text} takesFocus />}
    </Form>
  )
}
