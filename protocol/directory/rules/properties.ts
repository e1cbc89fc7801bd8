/** Giving an entity schemas and values. */
import { mayWrite, type Rights } from '../access.ts'
import { idOf, type Batch, type Change } from '../batch.ts'
import { EDITS, type Value } from '../messages.ts'
import { DIRECTORY_LIMITS, propertiesIn, type Class, type Entity, type Items, type Values } from '../model.ts'
import { ensure, Refusal, say } from '../refusal.ts'
import { itemsOf, lengthOf, needsValue, problemWith, sameItems } from '../values.ts'
import { relink } from './links.ts'

export function ensureFits(items: Items): void {
  const { entityItems, entityCharacters } = DIRECTORY_LIMITS
  const fits = items.length <= entityItems && lengthOf(items.join('')) <= entityCharacters
  ensure(
    fits,
    'OverLimit',
    say`An entity holds at most ${entityItems} items, of ${entityCharacters} characters in all.`,
  )
}

function edited(batch: Batch, owner: Class, value: Value, before: Items): Items {
  const [property, edit] = [owner.properties[value.property]!, EDITS[value.edit ?? 0]]
  const isPossible = edit === 'REPLACE' || (edit && property.maxItems !== null)
  ensure(isPossible, 'BadValue', say`“${property.name}” cannot be changed in this way.`, value.property)
  const given = itemsOf(value, property, (ref) => idOf(batch, 'entity', ref))
  if (edit === 'REPLACE') return given
  const leftOut = new Set(edit === 'ADD' ? before : given)
  const rest = (items: Items): Items => items.filter((item) => !leftOut.has(item))
  return edit === 'ADD' ? [...before, ...new Set(rest(given))] : rest(before)
}

/** Writes the entity, and returns what changed. A value that stays as it was needs no right, and is not checked again. */
export async function assign(
  batch: Batch,
  { owner, entity, rights }: { owner: Class; entity: Entity; rights: Rights },
  { schemas: added = [], values: given = [] }: { schemas?: number[]; values?: Value[] },
): Promise<NonNullable<Change['edits']>> {
  for (const schema of added) ensure(owner.schemas[schema], 'NotFound', say`“${owner.name}” has no schema ${schema}.`)
  const schemas = [...new Set([...entity.schemas, ...added])].sort((a, b) => a - b)
  const [had, supported] = [propertiesIn(owner, entity.schemas), propertiesIn(owner, schemas)]
  const values: Values = { ...entity.values }
  for (const { property, initial } of owner.permissions.lockedFromController)
    if (supported.includes(property) && !had.includes(property)) values[property] = initial

  const isEachOnce = new Set(given.map(({ property }) => property)).size === given.length
  ensure(isEachOnce, 'Malformed', say`An operation gives each property one value.`)
  for (const value of given) {
    const [at, name] = [value.property, owner.properties[value.property]?.name ?? value.property]
    ensure(supported.includes(at), 'BadValue', say`“${name}” is in none of this entity’s schemas.`, at)
    const items = edited(batch, owner, value, values[at] ?? [])
    if (sameItems(items, values[at])) continue
    ensure(mayWrite(owner, rights, at), 'Locked', say`“${name}” is locked, and you may not change it.`, at)
    const problem = problemWith(owner.properties[at]!, items)
    if (problem) throw new Refusal('BadValue', problem, at)
    values[at] = items
  }

  for (const at of supported) {
    if (values[at]?.length) continue
    ensure(!owner.properties[at]!.isRequired, 'Required', needsValue(owner.properties[at]!), at)
    delete values[at]
  }
  ensureFits(Object.values(values).flat())

  const edits = supported
    .map((property) => ({ property, before: entity.values[property] ?? [], after: values[property] ?? [] }))
    .filter(({ before, after }) => !sameItems(before, after))
  batch.ledger.set('entity', entity.id, { ...entity, schemas, values })
  for (const edit of edits) await relink(batch, owner, entity, edit)
  return edits
}
