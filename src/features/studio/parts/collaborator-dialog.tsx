import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { Form, textInput } from '#client/form.tsx'
import { runTransaction } from '#client/transactions/run.ts'
import type { ChannelPermission } from '#protocol/chain/pallets/content-types.ts'
import { Dialog } from '#ui/dialog.tsx'
import { Checkbox, TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { buildCollaborator } from '../operations/set-collaborator.ts'
import { offeredPermissions, toggled, type StudioChannel } from '../permissions.ts'
import { Group } from './group.tsx'
import styles from './studio.module.css'

export interface Collaborator {
  member: { id: string; handle: string }
  permissions: string[]
}

interface Props {
  channel: StudioChannel
  /** Absent for a new one. */
  collaborator?: Collaborator
}

const collaboratorInput = z.object({ handle: z._default(textInput(200), '') })

function CollaboratorForm({ channel, collaborator, onSaved }: Props & { onSaved: () => void }): ReactNode {
  const [granted, setGranted] = useState<ChannelPermission[]>(() =>
    offeredPermissions().flatMap(([name]) =>
      (collaborator?.permissions ?? ['AddVideo']).includes(name) && channel.can(name) ? name : [],
    ),
  )
  const build = ({ handle }: { handle: string }) =>
    buildCollaborator(channel.id, collaborator?.member ?? { handle }, granted)
  return (
    <Form
      schema={collaboratorInput}
      submitLabel={t`Save`}
      cost={build}
      onSubmit={(input, report) => runTransaction(report, build(input)).then(onSaved)}
    >
      {(bind) => (
        <>
          {!collaborator && (
            <TextField {...bind('handle')} label={t`Member’s handle`} autoCapitalize="none" autoComplete="off" />
          )}
          <Group label={t`They may`}>
            <div className={styles.checks}>
              {offeredPermissions().map(([name, label]) => (
                <Checkbox
                  key={name}
                  label={label}
                  checked={granted.includes(name)}
                  disabled={!channel.can(...toggled([], name, true))}
                  onChange={({ target }) => setGranted(toggled(granted, name, target.checked))}
                />
              ))}
            </div>
          </Group>
        </>
      )}
    </Form>
  )
}

export function CollaboratorDialog({ trigger, ...props }: Props & { trigger: ReactNode }): ReactNode {
  const [isOpen, setOpen] = useState(false)
  return (
    <Dialog
      title={props.collaborator ? t`Permissions of ${props.collaborator.member.handle}` : t`Add a collaborator`}
      description={t`They work on the channel from their own account, and pay their own fees.`}
      trigger={trigger}
      open={isOpen}
      onOpenChange={setOpen}
    >
      <CollaboratorForm {...props} onSaved={() => setOpen(false)} />
    </Dialog>
  )
}
