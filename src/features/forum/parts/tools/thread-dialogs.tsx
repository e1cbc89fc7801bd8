import type { ReactNode } from 'react'
import { ActionDialog } from '#client/action-dialog.tsx'
import { useDraft } from '#client/drafts.ts'
import type { Role } from '#client/roles.ts'
import { runTransaction } from '#client/transactions/run.ts'
import { moderates } from '#protocol/forum/tree.ts'
import { Select, TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { choicesOf, type Category } from '../../categories.tsx'
import { createPoll, pollInput } from '../../operations/create-poll.ts'
import { deleteThread } from '../../operations/delete-thread.ts'
import { editThread, headingInput } from '../../operations/edit-thread.ts'
import { moderateThread, nextRemoval } from '../../operations/moderate-thread.ts'
import { moveInput, moveThread } from '../../operations/move-thread.ts'
import { pinThread } from '../../operations/pin-thread.ts'
import type { Thread } from '../../thread.ts'
import { blankPoll, PollFields, TagsField } from '../fields.tsx'
import { NO_INPUT } from './post-dialogs.tsx'
import { ReasonDialog, ReasonField } from './reason-dialog.tsx'

export function EditThreadDialog({ thread }: { thread: Thread }): ReactNode {
  return (
    <ActionDialog
      title={t`Edit title and tags`}
      description={t`Links to the thread keep working.`}
      submitLabel={t`Save`}
      done={t`Your changes are saved.`}
      schema={headingInput}
      build={(input) => editThread(thread, input)}
    >
      {(bind) => (
        <>
          <TextField {...bind('title')} label={t`Title`} defaultValue={thread.title} />
          <TagsField {...bind('tags')} defaultValue={thread.tags.map(({ id }) => id).join(', ')} />
        </>
      )}
    </ActionDialog>
  )
}

export function PollDialog({ thread }: { thread: Thread }): ReactNode {
  const draft = useDraft(`poll.${thread.id}`, blankPoll())
  return (
    <ActionDialog
      title={t`Add a poll`}
      description={t`Each member has one vote, and votes are public.`}
      submitLabel={t`Add poll`}
      done={t`The poll is open.`}
      schema={pollInput}
      build={(input) => createPoll(thread.id, input)}
      onSubmit={(input, report) => runTransaction(report, createPoll(thread.id, input)).then(draft.clear)}
    >
      {(bind) => <PollFields bind={bind} draft={draft} />}
    </ActionDialog>
  )
}

export function DeleteThreadDialog({ thread, hide }: { thread: Thread; hide: boolean }): ReactNode {
  return (
    <ActionDialog
      title={hide ? t`Delete this thread?` : t`Close this thread?`}
      description={
        hide
          ? t`It leaves the forum for good, with every post in it, and you get your deposits back.`
          : t`It stays readable, but nobody can reply or edit again. You get your deposits back.`
      }
      submitLabel={hide ? t`Delete thread` : t`Close thread`}
      done={hide ? t`The thread is deleted.` : t`The thread is closed.`}
      schema={NO_INPUT}
      build={() => deleteThread(thread, { hide })}
    />
  )
}

interface Moderation {
  thread: Thread
  tree: Category[]
  role: Role
}

export function PinDialog({ thread, role }: Moderation): ReactNode {
  const pins = !thread.isSticky
  return (
    <ReasonDialog
      title={pins ? t`Pin this thread?` : t`Unpin this thread?`}
      description={t`Pinned threads stay at the top of their category.`}
      submitLabel={pins ? t`Pin thread` : t`Unpin thread`}
      done={pins ? t`The thread is pinned.` : t`The thread is no longer pinned.`}
      isOptional
      build={(reason) => pinThread(role, thread, pins, reason)}
    />
  )
}

export function MoveDialog({ thread, tree, role }: Moderation): ReactNode {
  const choices = choicesOf(tree, (id) => id !== thread.category.id && moderates(tree, role, id))
  return (
    <ActionDialog
      title={t`Move this thread`}
      description={t`It can go to any category that you moderate. Links to it keep working.`}
      submitLabel={t`Move thread`}
      done={t`The thread is moved.`}
      schema={moveInput}
      build={(input) => moveThread(role, thread, input)}
    >
      {(bind) => (
        <>
          <Select name="category" label={t`Category`}>
            {choices.map(({ id, label }) => (
              <option key={id} value={id}>
                {label}
              </option>
            ))}
          </Select>
          <ReasonField bind={bind} isOptional />
        </>
      )}
    </ActionDialog>
  )
}

export function RemoveThreadDialog({ thread, tree, role }: Moderation): ReactNode {
  return (
    <ReasonDialog
      title={t`Remove this thread?`}
      description={t`All its posts go too, and their authors lose their deposits. It cannot be restored.`}
      submitLabel={t`Remove thread`}
      done={t`The thread is removed.`}
      build={(reason) => nextRemoval(role, tree, thread, reason)}
      run={moderateThread}
    />
  )
}
