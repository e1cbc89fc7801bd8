import { ChartBar, X } from 'lucide-react'
import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { config } from '#client/config.ts'
import { drafted, draftHint, useDraft } from '#client/drafts.ts'
import { Form, type Bind } from '#client/form.tsx'
import { MarkdownEditor } from '#client/markdown/editor.tsx'
import { runTransaction, type Report } from '#client/transactions/run.ts'
import { eventNamed } from '#protocol/chain/call.ts'
import { Button } from '#ui/button.tsx'
import { Select, TextField } from '#ui/field.tsx'
import { Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { PollInput } from '../operations/create-poll.ts'
import { createThread, threadInput, threadWithPollInput, type ThreadInput } from '../operations/create-thread.ts'
import { threadPath } from '../paths.ts'
import { blankPoll, PollFields, TagsField } from './fields.tsx'

/** `choices` are the categories that take new threads, and `suggested` is the one that the member came from. */
export function ThreadForm({
  choices,
  suggested,
}: {
  choices: { id: string; label: string }[]
  suggested: string
}): ReactNode {
  const navigate = useNavigate()
  const draft = useDraft('thread', {
    title: '',
    category: suggested,
    tags: '',
    text: '',
    hasPoll: false,
    ...blankPoll(),
  })
  const { category, text, hasPoll } = draft.values

  async function send(input: ThreadInput, report: Report): Promise<void> {
    const { events } = await runTransaction(report, createThread(input))
    draft.clear()
    await navigate(threadPath(String(eventNamed(events, 'forum.ThreadCreated').threadId)), { replace: true })
  }

  const footer = (
    <Row gap={2}>
      {config.gatewayFeatures && (
        <Button icon={hasPoll ? X : ChartBar} onClick={() => draft.change({ hasPoll: !hasPoll })}>
          {hasPoll ? t`Remove the poll` : t`Add a poll`}
        </Button>
      )}
      {draft.exists && <Button variant="quiet" onClick={draft.clear}>{t`Discard draft`}</Button>}
    </Row>
  )

  return (
    <Form<ThreadInput>
      schema={hasPoll ? threadWithPollInput : threadInput}
      submitLabel={t`Start thread`}
      cost={createThread}
      onSubmit={send}
      footer={footer}
    >
      {(bind) => (
        <>
          <TextField {...bind('title')} {...drafted(draft, 'title')} label={t`Title`} autoFocus />
          <Select
            name="category"
            error={bind('category').error}
            {...drafted(draft, 'category')}
            value={choices.some(({ id }) => id === category) ? category : ''}
            label={t`Category`}
          >
            <option value="">{t`Choose…`}</option>
            {choices.map(({ id, label }) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </Select>
          <TagsField {...bind('tags')} {...drafted(draft, 'tags')} />
          <MarkdownEditor
            {...bind('text')}
            label={t`Your post`}
            rows={9}
            value={text}
            onChange={(text) => draft.change({ text, category })}
            hint={draftHint(draft)}
          />
          {hasPoll && <PollFields bind={bind as Bind<PollInput>} draft={draft} />}
        </>
      )}
    </Form>
  )
}
