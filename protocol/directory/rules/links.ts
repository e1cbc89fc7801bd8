/** References and parents. Each entity counts what points at it, so that no rule has to search. */
import { rightsTo } from '../access.ts'
import { find, type Batch } from '../batch.ts'
import type { Ref } from '../messages.ts'
import { DIRECTORY_LIMITS, isExternal, propertyId } from '../model.ts'
import type { Class, Entity, ExternalType, Items } from '../model.ts'
import { ensure, say, type Words } from '../refusal.ts'

const MISSING: Record<ExternalType, (id: string) => Words> = {
  Video: (id) => say`There is no video ${id}.`,
  Channel: (id) => say`There is no channel ${id}.`,
  Member: (id) => say`There is no member ${id}.`,
  DataObject: (id) => say`There is no file ${id}.`,
}

function without(items: Items, others: Items): Items {
  const leftOut = new Set(others)
  return [...new Set(items)].filter((item) => !leftOut.has(item))
}

/** Only new links are checked: a playlist can be reordered after one of its videos is deleted. */
export async function relink(
  { ledger }: Batch,
  owner: Class,
  { id, controller }: Entity,
  { property, before, after }: { property: number; before: Items; after: Items },
): Promise<void> {
  const { name, type, classId } = owner.properties[property]!
  const added = without(after, before)
  if (isExternal(type)) {
    const missing = added[(await ledger.read(type, added)).indexOf(null)]
    ensure(missing === undefined, 'NotFound', MISSING[type](missing!), property)
  }
  if (type !== 'Internal') return

  const through = propertyId(owner.id, property)
  function count(target: Entity | null, step: number): void {
    if (!target || target.id === id) return
    const referrers = { ...target.referrers, [through]: (target.referrers[through] ?? 0) + step }
    if (!referrers[through]) delete referrers[through]
    ledger.set('entity', target.id, { ...target, referrers })
  }

  for (const target of await ledger.read('entity', without(before, after))) count(target, -1)
  for (const [at, target] of (await ledger.read('entity', added)).entries()) {
    ensure(target, 'NotFound', say`There is no entity ${added[at]!}.`, property)
    ensure(
      target.classId === classId,
      'BadValue',
      say`Entity ${target.id} is not of the class that “${name}” takes.`,
      property,
    )
    ensure(
      target.isReferenceable,
      'NotReferenceable',
      say`A curator has closed entity ${target.id} to new links.`,
      property,
    )
    const isAllowed = target.controller === controller || !owner.permissions.sameController.includes(property)
    ensure(isAllowed, 'OtherController', say`“${name}” takes only entities that have the same controller.`, property)
    count(target, 1)
  }
}

async function ensureMayAdopt(batch: Batch, parent: Entity, childId: string): Promise<void> {
  const { ledger, actor } = batch
  const { controls, maintains } = await rightsTo(ledger, actor, (await ledger.get('class', parent.classId))!, parent)
  ensure(controls || maintains, 'NotPermitted', say`You may put an entity only under one that you may change.`)
  ensure(parent.isReferenceable, 'NotReferenceable', say`A curator has closed entity ${parent.id} to new links.`)

  const limit = DIRECTORY_LIMITS.ancestors
  for (let above: Entity | null = parent, count = 1; above; count++) {
    ensure(above.id !== childId, 'Cycle', say`An entity cannot stand under itself, or under one that stands under it.`)
    ensure(count <= limit, 'OverLimit', say`An entity stands under at most ${limit} others.`)
    above = above.parentId === null ? null : await ledger.get('entity', above.parentId)
  }
}

/** An empty `ref` leaves the entity with no parent. Says whether anything changed. */
export async function move(batch: Batch, id: string, ref: Ref): Promise<boolean> {
  const { ledger } = batch
  const entity = (await ledger.get('entity', id))!
  const parent = (ref.id ?? ref.createdBy) === undefined ? null : await find(batch, 'entity', ref)
  if ((parent?.id ?? null) === entity.parentId) return false
  if (parent) await ensureMayAdopt(batch, parent, id)

  const former = entity.parentId === null ? null : await ledger.get('entity', entity.parentId)
  if (former) ledger.set('entity', former.id, { ...former, childCount: former.childCount - 1 })
  if (parent) ledger.set('entity', parent.id, { ...parent, childCount: parent.childCount + 1 })
  ledger.set('entity', id, { ...entity, parentId: parent?.id ?? null })
  return true
}
