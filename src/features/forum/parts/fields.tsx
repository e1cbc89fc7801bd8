/** Fields that several of the forum's forms have. */
import type { ComponentProps, ReactNode } from 'react'
import { drafted, type Draft } from '#client/drafts.ts'
import type { Bind } from '#client/form.tsx'
import { FORUM_LIMITS } from '#protocol/forum/tree.ts'
import { TextArea, TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import type { PollInput } from '../operations/create-poll.ts'

export function TagsField(props: Omit<ComponentProps<typeof TextField>, 'label'>): ReactNode {
  return (
    <TextField
      {...props}
      label={t`Tags`}
      autoCapitalize="none"
      hint={t`Optional. Up to ${FORUM_LIMITS.tags}, with commas between them.`}
    />
  )
}

/** A poll that closes in a week, on the hour, in the local time that the field takes. */
export function blankPoll(): PollInput {
  const date = new Date(Date.now() + 7 * 86_400_000)
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000)
  return { question: '', options: '', closesAt: `${local.toISOString().slice(0, 13)}:00` }
}

export function PollFields<Values extends PollInput>({
  bind,
  draft,
}: {
  bind: Bind<PollInput>
  draft: Draft<Values>
}): ReactNode {
  return (
    <>
      <TextField {...bind('question')} {...drafted(draft, 'question')} label={t`Question`} />
      <TextArea
        {...bind('options')}
        {...drafted(draft, 'options')}
        label={t`Answers`}
        hint={t`One on each line. A poll cannot be changed afterwards.`}
      />
      <TextField {...bind('closesAt')} {...drafted(draft, 'closesAt')} type="datetime-local" label={t`Closes`} />
    </>
  )
}
