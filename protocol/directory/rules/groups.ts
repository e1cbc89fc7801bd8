import { checkedDescription, ensureLead, find, nextId, type Batch } from '../batch.ts'
import type { Action } from '../messages.ts'
import { DIRECTORY_LIMITS, GROUP_KINDS, type GroupKind } from '../model.ts'
import { ensure, say } from '../refusal.ts'

const SUBJECTS: Partial<Record<GroupKind, 'curator' | 'Member' | 'Channel'>> = {
  CURATOR: 'curator',
  MEMBER: 'Member',
  PUBLISHER: 'Channel',
}

export async function createGroup(batch: Batch, action: Action<'createGroup'>): Promise<void> {
  ensureLead(batch)
  const kind = GROUP_KINDS[action.kind]
  ensure(kind, 'Malformed', say`There is no such kind of group.`)
  const [subject, subjectId] = [SUBJECTS[kind], action.subjectId?.toString() ?? null]
  ensure(
    !subject === !subjectId,
    'Malformed',
    say`A group of one curator, member or publisher names them; no other does.`,
  )
  if (subject)
    ensure(await batch.ledger.get(subject, subjectId!), 'NotFound', say`There is no such curator, member or channel.`)

  const description = checkedDescription(action.description)
  const id = await nextId(batch, 'group', DIRECTORY_LIMITS.groups)
  batch.ledger.set('group', id, { id, kind, subjectId, description, isActive: action.isActive ?? true })
}

export async function updateGroup(batch: Batch, action: Action<'updateGroup'>): Promise<void> {
  ensureLead(batch)
  const group = await find(batch, 'group', action.group)
  const { description = group.description, isActive = group.isActive } = action
  batch.ledger.set('group', group.id, { ...group, description: checkedDescription(description), isActive })
}
