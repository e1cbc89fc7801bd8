import { useQuery } from '@apollo/client/react'
import { Pencil, Plus } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { DialogButton } from '#client/dialog-openers.tsx'
import { refTo, type Operation } from '#protocol/directory/messages.ts'
import { GROUP_KINDS, type Group, type GroupKind } from '#protocol/directory/model.ts'
import { Checkbox, Select, TextField } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { BatchDialog, tick } from '../parts/batch-dialog.tsx'
import { Picker } from '../parts/picker.tsx'
import { Holders } from '../parts/queries.ts'
import { GROUP_NAMES, groupName } from '../words.ts'
import { descriptionInput } from './inputs.ts'

const groupInput = z.object({
  kind: z.optional(z.enum(GROUP_KINDS)),
  subjectId: z.optional(z.string().check(z.minLength(1, { error: () => t`Choose one.` }))),
  description: descriptionInput,
  isActive: tick,
})

function Members({ error }: { error: string | undefined }): ReactNode {
  const curators = useQuery(Holders).data?.curators.filter(({ isActive, isLead }) => isActive && !isLead)
  const [{ kind, ids }, setChoice] = useState({ kind: 'ANY_MEMBER' as GroupKind, ids: [] as string[] })
  const type = kind === 'MEMBER' ? 'Member' : kind === 'PUBLISHER' && 'Channel'
  return (
    <>
      <Select
        name="kind"
        label={t`Who is in it`}
        value={kind}
        onChange={({ target }) => setChoice({ kind: target.value as GroupKind, ids: [] })}
      >
        {Object.entries(GROUP_NAMES).map(([value, name]) => (
          <option key={value} value={value}>
            {name()}
          </option>
        ))}
      </Select>
      {kind === 'CURATOR' && (
        <Select name="subjectId" label={t`Curator`} error={error}>
          <option value="">{t`Choose a curator`}</option>
          {curators?.map(({ id, runtimeId, membership }) => (
            <option key={id} value={runtimeId}>
              {membership.handle}
            </option>
          ))}
        </Select>
      )}
      {type && (
        <>
          <Picker
            key={type}
            type={type}
            label={type === 'Member' ? t`Member` : t`Channel`}
            error={error}
            chosen={ids}
            onChange={(ids) => setChoice({ kind, ids })}
          />
          <input type="hidden" name="subjectId" value={ids[0] ?? ''} />
        </>
      )}
    </>
  )
}

/** Creates a group, or changes the one given. */
export default function GroupButton({ group }: { group?: Group }): ReactNode {
  const operationOf = ({ kind, subjectId, ...rest }: z.infer<typeof groupInput>): Operation =>
    group
      ? { updateGroup: { group: refTo(group.id), ...rest } }
      : {
          createGroup: {
            kind: GROUP_KINDS.indexOf(kind!),
            subjectId: subjectId ? BigInt(subjectId) : undefined,
            ...rest,
          },
        }
  const dialog = (
    <BatchDialog
      title={group ? t`Edit group` : t`New group`}
      description={t`A class’s permissions give rights to groups. An inactive group has none.`}
      submitLabel={group ? t`Save` : t`Create group`}
      done={t`The group is saved.`}
      schema={groupInput}
      operations={(input) => [operationOf(input)]}
    >
      {(bind) => (
        <>
          {!group && <Members error={bind('subjectId').error} />}
          <TextField {...bind('description')} label={t`Name`} defaultValue={group?.description} />
          <Checkbox name="isActive" label={t`Active`} defaultChecked={group?.isActive ?? true} />
        </>
      )}
    </BatchDialog>
  )
  if (group)
    return <DialogButton variant="quiet" icon={Pencil} aria-label={t`Edit ${groupName(group)}`} dialog={dialog} />
  return <DialogButton variant="primary" icon={Plus} dialog={dialog}>{t`New group`}</DialogButton>
}
