/** Values by themselves: how they travel, and whether they fit a property. */
import { parseId } from '../ids.ts'
import { refTo, type Ref, type Value } from './messages.ts'
import { INTEGER_RANGES, isInteger, type Items, type Property, type PropertyType } from './model.ts'
import { ensure, say, type Words } from './refusal.ts'

/** In code points, on which every language's strings agree. */
export const lengthOf = (text: string): number => text.length - (text.match(/[\u{10000}-\u{10ffff}]/gu)?.length ?? 0)

export const sameItems = (a: Items = [], b: Items = []): boolean =>
  a.length === b.length && a.every((item, at) => item === b[at])

const LISTS = ['texts', 'bools', 'unsigned', 'signed', 'entities'] as const

function listOf(type: PropertyType): (typeof LISTS)[number] {
  if (type === 'Text') return 'texts'
  if (type === 'Bool') return 'bools'
  if (type === 'Internal') return 'entities'
  return isInteger(type) && INTEGER_RANGES[type][0] < 0n ? 'signed' : 'unsigned'
}

/** The items must fit the type, which `problemWith` tells. */
export function toValue(property: number, type: PropertyType, items: Items): Value {
  const list = listOf(type)
  if (list === 'texts') return { property, texts: items }
  if (list === 'bools') return { property, bools: items.map((item) => item === 'true') }
  if (list === 'entities') return { property, entities: items.map(refTo) }
  return { property, [list]: items.map(BigInt) }
}

export function itemsOf(value: Value, { name, type }: Property, entityId: (ref: Ref) => string): Items {
  const list = listOf(type)
  const isOfType = LISTS.every((other) => other === list || !value[other]?.length)
  ensure(isOfType, 'BadValue', say`“${name}” takes values of the type ${type}.`, value.property)
  return list === 'entities' ? (value.entities ?? []).map(entityId) : (value[list] ?? []).map(String)
}

function problemWithItem({ name, type, maxLength }: Property, item: string): Words | null {
  if (type === 'Bool') return ['true', 'false'].includes(item) ? null : say`“${name}” is yes or no.`
  if (type === 'Text') {
    if (!item) return say`“${name}” cannot hold an empty text.`
    const length = lengthOf(item)
    return length > maxLength! ? say`“${name}” takes at most ${maxLength!} characters; this has ${length}.` : null
  }
  if (!isInteger(type)) return parseId(item) === null ? say`“${name}” takes an id, which is a whole number.` : null
  const [least, most] = INTEGER_RANGES[type]
  const fits = /^-?\d{1,20}$/.test(item) && BigInt(item) >= least && BigInt(item) <= most
  return fits ? null : say`“${name}” is a whole number from ${least} to ${most}.`
}

/** Whether the items fit the property's type and limits. It does not ask whether what they refer to exists. */
export function problemWith(property: Property, items: Items): Words | null {
  const { name, maxItems } = property
  if (maxItems === null && items.length > 1) return say`“${name}” takes one value.`
  if (maxItems !== null && items.length > maxItems)
    return say`“${name}” takes at most ${maxItems} items; this has ${items.length}.`
  for (const item of items) {
    const problem = problemWithItem(property, item)
    if (problem) return problem
  }
  return null
}

export const needsValue = ({ name }: Property): Words => say`“${name}” needs a value.`
