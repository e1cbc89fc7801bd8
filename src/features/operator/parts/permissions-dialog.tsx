import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { ActionDialog } from '#client/action-dialog.tsx'
import { AppError } from '#client/errors.ts'
import { textInput } from '#client/form.tsx'
import { fetchQuery } from '#client/graphql/apollo.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { FindMembers } from '#client/queries.ts'
import { PERMISSIONS, type Permission } from '#protocol/permissions.ts'
import { TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { change } from '../change.ts'
import { Grant, Revoke, type Holders } from '../people-queries.ts'
import { PERMISSION_WORDS } from '../words.ts'
import { Choices } from './choices.tsx'
import type { May } from './operator-page.tsx'

export type Holder = ResultOf<typeof Holders>['holders'][number]

export const nameOf = ({ id, member }: Holder): string => member?.handle ?? t`Script ${id.slice(0, 6)}`

const schema = z.object({ handle: z.optional(textInput(101)) })

async function memberIdOf(typed: string): Promise<string> {
  const handle = typed.replace(/^@/, '')
  const { memberships } = await fetchQuery(FindMembers, { where: { handle_eq: handle } })
  if (memberships[0]) return memberships[0].id
  throw new AppError('NoSuchMember', t`No member has the handle “${handle}”. Capital letters matter.`)
}

/** Without a holder it asks for a member's handle. */
export function PermissionsDialog({ holder, may }: { holder?: Holder; may: May }): ReactNode {
  const held = holder?.permissions ?? []
  const [chosen, setChosen] = useState<Permission[]>(held)

  async function save({ handle }: z.infer<typeof schema>): Promise<void> {
    const added = chosen.filter((permission) => !held.includes(permission))
    const removed = held.filter((permission) => !chosen.includes(permission))
    if (!holder && !added.length) throw new AppError('NothingChosen', t`Choose at least one permission.`)
    const who = holder ? { userId: holder.id } : { memberId: await memberIdOf(handle!) }
    if (added.length) await change(Grant, { ...who, permissions: added })
    if (removed.length) await change(Revoke, { userId: holder!.id, permissions: removed })
  }

  const options = PERMISSIONS.map((value) => ({
    value,
    label: PERMISSION_WORDS[value](),
    disabled: !(held.includes(value)
      ? may('REVOKE_OPERATOR_PERMISSIONS')
      : may('GRANT_OPERATOR_PERMISSIONS') && may(value)),
  }))
  return (
    <ActionDialog
      title={holder ? t`Permissions of ${nameOf(holder)}` : t`Give permissions`}
      description={t`They work at once, without the secret. What is done with them goes in the log.`}
      submitLabel={t`Save`}
      done={t`The permissions are saved.`}
      schema={schema}
      onSubmit={save}
    >
      {(bind) => (
        <>
          {!holder && (
            <TextField label={t`Member’s handle`} autoCapitalize="none" spellCheck={false} {...bind('handle')} />
          )}
          <Choices legend={t`They may`} options={options} chosen={chosen} onChange={setChosen} />
        </>
      )}
    </ActionDialog>
  )
}
