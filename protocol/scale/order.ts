import type { Type } from './types.ts'

/** An enum value as its variant's name and payload. */
export const splitVariant = (value: unknown): [name: string, payload: unknown] =>
  typeof value === 'string' ? [value, null] : Object.entries(value as object)[0]!

/** Rust's derived ordering, in which the chain keeps the keys of sets and maps. */
export function compare(type: Type, a: unknown, b: unknown): number {
  if (type.kind === 'struct' || type.kind === 'tuple') {
    for (const [key, part] of Object.entries(type.kind === 'struct' ? type.fields : type.items)) {
      const order = compare(part, Reflect.get(a as object, key), Reflect.get(b as object, key))
      if (order) return order
    }
    return 0
  }
  if (type.kind === 'enum') {
    const [left, right] = [splitVariant(a), splitVariant(b)]
    const [first, second] = [left, right].map(([name]) => type.variants.find((variant) => variant.name === name)!)
    return first!.index - second!.index || compare(first!.payload, left[1], right[1])
  }
  return a === b ? 0 : (a as bigint) < (b as bigint) ? -1 : 1
}

/** The items in the chain's order, keeping the last of any with equal keys. */
export function sortedByKey<T>(type: Type, items: Iterable<T>, keyOf: (item: T) => unknown): T[] {
  const order = (a: T, b: T): number => compare(type, keyOf(a), keyOf(b))
  return [...items].sort(order).filter((item, i, all) => i === all.length - 1 || order(item, all[i + 1]!) !== 0)
}
