import { CornerUpLeft, X } from 'lucide-react'
import { useEffect, type ReactNode } from 'react'
import { Byline } from '#client/byline.tsx'
import { draftHint, useDraft } from '#client/drafts.ts'
import { Form } from '#client/form.tsx'
import { MarkdownEditor } from '#client/markdown/editor.tsx'
import { breakAfter } from '#client/markdown/insert-text.ts'
import { Markdown } from '#client/markdown/markdown.tsx'
import type { Member } from '#client/session.ts'
import { PendingStatus } from '#client/transactions/pending-status.tsx'
import { sendPending, usePending } from '#client/transactions/pending.ts'
import { Button } from '#ui/button.tsx'
import { Checkbox } from '#ui/field.tsx'
import { Card, Muted, Row, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { addPost, PENDING_REPLY, postInput, type Reply } from '../../operations/add-post.ts'
import type { Post, Thread } from '../../thread.ts'
import { BLANK_REPLY, REPLY_FORM_ID, replyPlace } from './drafts.ts'

interface Props {
  member: Member
  thread: Thread
  /** Those on this page. */
  posts: Post[]
  onSent: () => void
}

/** A reply shows at once, and is kept until it is on chain. If it is not sent, it comes back into the editor. */
export default function ReplyForm({ member, thread, posts, onSent }: Props): ReactNode {
  const draft = useDraft(replyPlace(thread.id), BLANK_REPLY)
  const pending = usePending(PENDING_REPLY, thread.id, posts)
  const { text, isEditable, answers, problem } = draft.values
  const nearby = posts.flatMap(({ author }) => (author.id === member.id ? [] : author)).reverse()

  const takeBack = (reply: Reply, problem: string | null): void =>
    draft.change({ ...reply, problem, text: text + breakAfter(text) + reply.text })

  useEffect(() => {
    const unsent = text ? undefined : pending.find(({ step, isUncertain }) => !step && !isUncertain)
    if (!unsent) return
    takeBack(unsent.value.reply, unsent.error)
    unsent.discard()
  })

  function send({ text }: { text: string }): void {
    const place = { id: thread.id, category: { id: thread.category.id } }
    sendPending(PENDING_REPLY, thread.id, { thread: place, reply: { text, isEditable, answers } })
    draft.clear()
    onSent()
  }

  return (
    <Stack id={REPLY_FORM_ID}>
      {pending.map((item) => (
        <Card key={item.key}>
          <Stack gap={3}>
            <Byline handle={member.handle} at={item.createdAt} />
            <Markdown>{item.value.reply.text}</Markdown>
            <PendingStatus item={item} onEdit={() => takeBack(item.value.reply, null)} />
          </Stack>
        </Card>
      ))}
      <Form
        schema={postInput}
        submitLabel={t`Post reply`}
        cost={({ text }) => addPost(thread, { text, isEditable, answers })}
        onSubmit={send}
      >
        {(bind) => (
          <>
            {answers && (
              <Row gap={2}>
                <CornerUpLeft size={16} />
                <Muted>{t`Answering ${answers.handle}`}</Muted>
                <Button
                  variant="quiet"
                  icon={X}
                  aria-label={t`Answer the thread as a whole`}
                  onClick={() => draft.change({ answers: null })}
                />
              </Row>
            )}
            <MarkdownEditor
              {...bind('text')}
              label={t`Your reply`}
              value={text}
              onChange={(text) => draft.change({ text })}
              hint={draftHint(draft)}
              nearby={nearby}
            />
            <div>
              <Checkbox
                label={t`Keep it editable`}
                checked={isEditable}
                onChange={({ target }) => draft.change({ isEditable: target.checked })}
              />
              <Muted>{t`A small deposit, which you can take back, lets you edit or delete the post; without it you never can.`}</Muted>
            </div>
            {problem && <Notice tone="danger">{t`Not sent. ${problem}`}</Notice>}
          </>
        )}
      </Form>
    </Stack>
  )
}
