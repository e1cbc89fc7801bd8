import { useQuery } from '@apollo/client/react'
import { useState, type ReactNode } from 'react'
import * as z from 'zod/mini'
import { Select } from '#ui/field.tsx'
import { t } from '#ui/text.ts'
import { useLabels } from '../links.ts'
import { groupName } from '../words.ts'
import { Picker } from './picker.tsx'
import { Holders } from './queries.ts'

export function ControllerName({ controller }: { controller: string }): ReactNode {
  const [kind, id = ''] = controller.split(':')
  const { data } = useQuery(Holders, { skip: kind === 'member' || kind === 'lead' })
  const handleOf = useLabels('Member', kind === 'member' ? [id] : [])
  if (kind === 'lead') return t`The content lead`
  if (kind === 'member') return <bdi>{handleOf(id)}</bdi>
  if (kind === 'curator')
    return t`Curator ${data?.curators.find(({ runtimeId }) => runtimeId === Number(id))?.membership.handle ?? id}`
  const group = data?.groups.find((other) => other.id === id)
  return group ? groupName(group) : t`Group ${id}`
}

export const controllerInput = z.string().check(z.minLength(1, { error: () => t`Choose a member.` }))

/** Its form gets `controller`. */
export function ControllerField({ label, error }: { label: string; error?: string }): ReactNode {
  const { data } = useQuery(Holders)
  const [choice, setChoice] = useState('')
  const [memberIds, setMemberIds] = useState<string[]>([])
  return (
    <>
      <Select label={label} value={choice} onChange={({ target }) => setChoice(target.value)}>
        <option value="">{t`A member`}</option>
        <option value="lead">{t`The content lead`}</option>
        {data?.curators
          .filter(({ isActive, isLead }) => isActive && !isLead)
          .map(({ id, runtimeId, membership }) => (
            <option key={id} value={`curator:${runtimeId}`}>{t`Curator ${membership.handle}`}</option>
          ))}
        {data?.groups.map((group) => (
          <option key={group.id} value={`group:${group.id}`}>{t`Group: ${groupName(group)}`}</option>
        ))}
      </Select>
      {!choice && <Picker type="Member" label={t`Member`} error={error} chosen={memberIds} onChange={setMemberIds} />}
      <input type="hidden" name="controller" value={choice || (memberIds[0] ? `member:${memberIds[0]}` : '')} />
    </>
  )
}
