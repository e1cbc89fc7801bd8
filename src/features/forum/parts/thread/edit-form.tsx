import type { ReactNode } from 'react'
import { draftHint, useDraft } from '#client/drafts.ts'
import { Form } from '#client/form.tsx'
import { MarkdownEditor } from '#client/markdown/editor.tsx'
import { runTransaction, type Report } from '#client/transactions/run.ts'
import { Button } from '#ui/button.tsx'
import { t } from '#ui/text.ts'
import { postInput } from '../../operations/add-post.ts'
import { editPost } from '../../operations/edit-post.ts'
import type { Post, Thread } from '../../thread.ts'
import { editPlace } from './drafts.ts'

/** It is open for as long as its draft exists, so it is still there after a reload. */
export default function EditForm({ thread, post }: { thread: Thread; post: Post }): ReactNode {
  const draft = useDraft(editPlace(post.id), { text: post.text })

  async function save({ text }: { text: string }, report: Report): Promise<void> {
    if (text !== post.text) await runTransaction(report, editPost(thread, post.id, text))
    draft.clear()
  }

  return (
    <Form
      schema={postInput}
      submitLabel={t`Save`}
      cost={({ text }) => (text === post.text ? null : editPost(thread, post.id, text))}
      onSubmit={save}
      footer={<Button variant="quiet" onClick={draft.clear}>{t`Discard changes`}</Button>}
    >
      {(bind) => (
        <MarkdownEditor
          {...bind('text')}
          label={t`Edit your post`}
          autoFocus
          value={draft.values.text}
          onChange={(text) => draft.change({ text })}
          hint={draftHint(draft)}
        />
      )}
    </Form>
  )
}
