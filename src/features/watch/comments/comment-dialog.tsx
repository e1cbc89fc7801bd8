import type { ReactNode } from 'react'
import * as z from 'zod/mini'
import { Form } from '#client/form.tsx'
import { Dialog } from '#ui/dialog.tsx'
import { TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { banMember } from '../operations/ban-member.ts'
import { deleteComment } from '../operations/delete-comment.ts'
import { removalInput, removeComment } from '../operations/remove-comment.ts'
import { useConversation } from './conversation.ts'
import type { CommentData } from './queries.ts'

export type Question = 'delete' | 'remove' | 'ban'

const NO_INPUT = z.object({})

interface Props {
  question: Question
  comment: CommentData
  onClose: () => void
}

/** Asks before a comment goes, or its author is banned. */
export function CommentDialog({ question, comment: { id, author }, onClose }: Props): ReactNode {
  const { id: videoId, channel } = useConversation().video
  const state = { open: true, onOpenChange: onClose }

  if (question === 'delete') {
    return (
      <Dialog
        {...state}
        title={t`Delete your comment?`}
        description={t`It disappears from the page for good. Its text stays in the network’s public record.`}
      >
        <Form
          schema={NO_INPUT}
          submitLabel={t`Delete comment`}
          onSubmit={(_, report) => deleteComment(videoId, id, report).then(onClose)}
        />
      </Dialog>
    )
  }
  if (question === 'remove') {
    return (
      <Dialog
        {...state}
        title={t`Remove this comment?`}
        description={t`It disappears from the page for good. Replies to it stay.`}
      >
        <Form
          schema={removalInput}
          submitLabel={t`Remove comment`}
          onSubmit={(input, report) => removeComment(channel.id, id, input, report).then(onClose)}
        >
          {(bind) => <TextField {...bind('rationale')} label={t`Reason`} hint={t`Optional, and public.`} />}
        </Form>
      </Dialog>
    )
  }
  return (
    <Dialog
      {...state}
      title={t`Ban ${author.handle}?`}
      description={t`They can no longer comment or react in your channel. What they wrote stays. You can lift the ban on your channel’s page.`}
    >
      <Form
        schema={NO_INPUT}
        submitLabel={t`Ban member`}
        onSubmit={async (_, report) => {
          await banMember(channel.id, author.id, true, report)
          showToast(t`${author.handle} is banned from your channel.`)
          onClose()
        }}
      />
    </Dialog>
  )
}
