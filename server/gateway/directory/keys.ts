/**
 * Classes come and go without a change of tables, so all their values share one index. A key is a property and a value,
 * written so that keys sort as the values do. Having both in one column also gives the planner true statistics.
 */
import { propertyId, type Class, type Entity, type PropertyType } from '#protocol/directory/model.ts'
import { wordsOf } from '#protocol/search.ts'

/** Of a text. What lies past it is compared in the entity's record. */
const KEY_LENGTH = 64
const WORDS_PER_ENTITY = 300

/** Sorts after every character that a key goes on with. */
export const LAST = '\u{10ffff}'

export const propertyPrefix = (classId: string, property: number): string => `${propertyId(classId, property)}:`
export const wordKey = (classId: string, word: string): string => `${classId} ${word}`

/** Numbers beyond every type's range take the place just outside it. */
function sortable(number: bigint): string {
  const [shifted, highest] = [number + 2n ** 63n + 1n, 2n ** 65n]
  return (shifted < 0n ? 0n : shifted > highest ? highest : shifted).toString(36).padStart(13, '0')
}

export function valueKey(classId: string, property: number, type: PropertyType, item: string): string {
  const prefix = propertyPrefix(classId, property)
  if (type === 'Text') return prefix + [...item.slice(0, 2 * KEY_LENGTH).toLowerCase()].slice(0, KEY_LENGTH).join('')
  return prefix + (type === 'Bool' ? item : sortable(BigInt(item)))
}

export function keysOf({ id, properties }: Class, entity: Entity | null): Set<string> {
  const items = Object.entries(entity?.values ?? {}).flatMap(([at, items]) =>
    items.map((item) => ({ property: Number(at), type: properties[Number(at)]!.type, item })),
  )
  const words = new Set(items.flatMap(({ type, item }) => (type === 'Text' ? wordsOf(item) : [])))
  return new Set([
    ...items.map(({ property, type, item }) => valueKey(id, property, type, item)),
    ...[...words].slice(0, WORDS_PER_ENTITY).map((word) => wordKey(id, word)),
  ])
}
