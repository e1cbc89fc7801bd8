/** What the operations of one remark share while it is being decided. */
import type { Ledger, Records } from './ledger.ts'
import type { Ref } from './messages.ts'
import { DIRECTORY_LIMITS, type Actor, type Items } from './model.ts'
import { ensure, say, type Words } from './refusal.ts'
import { lengthOf } from './values.ts'

type Numbered = 'class' | 'group' | 'entity'

export const CHANGE_KINDS = [
  'CREATED',
  'UPDATED',
  'PUBLISHED',
  'UNPUBLISHED',
  'MOVED',
  'FROZEN',
  'UNFROZEN',
  'MADE_REFERENCEABLE',
  'MADE_UNREFERENCEABLE',
  'HIDDEN',
  'RESTORED',
  'HANDED_OVER',
] as const

/** An entry in an entity's history. */
export interface Change {
  entityId: string
  kind: (typeof CHANGE_KINDS)[number]
  rationale?: string
  edits?: { property: number; before: Items; after: Items }[]
}

export interface Batch {
  ledger: Ledger
  actor: Actor
  /** The position of the operation that is being decided. */
  position: number
  /** By the position of the operation that created it. */
  created: Map<number, { kind: Numbered; id: string }>
  history: Change[]
}

export async function nextId({ ledger, created, position }: Batch, kind: Numbered, limit = Infinity): Promise<string> {
  const count = ((await ledger.get('counter', kind)) ?? 0) + 1
  ensure(count <= limit, 'OverLimit', say`The directory has room for no more than ${limit} of these.`)
  ledger.set('counter', kind, count)
  created.set(position, { kind, id: String(count) })
  return String(count)
}

export function idOf({ created }: Batch, kind: Numbered, { id, createdBy }: Ref): string {
  ensure((id === undefined) !== (createdBy === undefined), 'Malformed', say`A reference names one id or one operation.`)
  if (createdBy === undefined) return String(id)
  const made = created.get(createdBy)
  ensure(made?.kind === kind, 'NotFound', say`Operation ${createdBy} has not created what this refers to.`)
  return made.id
}

const MISSING: Record<Numbered, (id: string) => Words> = {
  class: (id) => say`There is no class ${id}.`,
  group: (id) => say`There is no group ${id}.`,
  entity: (id) => say`There is no entity ${id}.`,
}

export async function find<K extends Numbered>(batch: Batch, kind: K, ref: Ref): Promise<Records[K]> {
  const id = idOf(batch, kind, ref)
  const record = await batch.ledger.get(kind, id)
  ensure(record, 'NotFound', MISSING[kind](id))
  return record
}

export function ensureLead({ actor }: Batch): void {
  ensure(actor === 'lead', 'NotPermitted', say`Only the content lead may do this.`)
}

export function checkedDescription(text = ''): string {
  const limit = DIRECTORY_LIMITS.descriptionLength
  ensure(lengthOf(text) <= limit, 'OverLimit', say`A description or a reason has at most ${limit} characters.`)
  return text
}
