/**
 * SCALE types as plain data. One description gives a TypeScript type, a codec (`codec.ts`) and an entry in the
 * chain's metadata. Values take the shapes that @polkadot/api accepts as input.
 */
import type { Address } from '../address.ts'
import type { Hex } from '../bytes.ts'

export type Fields = Record<string, Type>

export interface Variant {
  name: string
  index: number
  payload: Type
}

export type Shape =
  | { kind: 'int'; bits: 8 | 16 | 32 | 64 | 128 }
  | { kind: 'compact'; of: Type }
  | { kind: 'bool' | 'text' | 'account' | 'hash' }
  | { kind: 'call' }
  | { kind: 'bytes'; length?: number }
  | { kind: 'option' | 'vec' | 'set'; of: Type }
  | { kind: 'map'; key: Type; of: Type }
  | { kind: 'tuple'; items: Type[] }
  | { kind: 'struct'; name: string; fields: Fields }
  | { kind: 'enum'; name: string; variants: Variant[] }

declare const value: unique symbol

export type Type<T = unknown> = Shape & { readonly [value]?: [T] }
export type Value<T> = T extends { readonly [value]?: [infer V] } ? V : never
export type Values<T> = { -readonly [K in keyof T]: Value<T[K]> }

export const u8: Type<number> = { kind: 'int', bits: 8 }
export const u16: Type<number> = { kind: 'int', bits: 16 }
export const u32: Type<number> = { kind: 'int', bits: 32 }
export const u64: Type<bigint> = { kind: 'int', bits: 64 }
export const u128: Type<bigint> = { kind: 'int', bits: 128 }
export const bool: Type<boolean> = { kind: 'bool' }
export const text: Type<string> = { kind: 'text' }
export const bytes: Type<Hex> = { kind: 'bytes' }
export const hash: Type<Hex> = { kind: 'hash' }
export const account: Type<Address> = { kind: 'account' }
export const unit: Type<null> = { kind: 'tuple', items: [] }

export const fixedBytes = (length: number): Type<Hex> => ({ kind: 'bytes', length })
export const compact = <T extends number | bigint>(of: Type<T>): Type<T> => ({ kind: 'compact', of })
export const option = <T>(of: Type<T>): Type<T | null> => ({ kind: 'option', of })
export const vec = <T>(of: Type<T>): Type<T[]> => ({ kind: 'vec', of })
export const set = <T>(of: Type<T>): Type<Set<T>> => ({ kind: 'set', of })
export const map = <K, V>(key: Type<K>, of: Type<V>): Type<Map<K, V>> => ({ kind: 'map', key, of })
export const tuple = <T extends Type[]>(...items: T): Type<Values<T>> => ({ kind: 'tuple', items })
export const struct = <F extends Fields>(name: string, fields: F): Type<Values<F>> => ({ kind: 'struct', name, fields })

/** An enum whose variants carry data. A value is an object with one key, such as `{ Member: 7n }` or `{ Lead: null }`. */
export const variants = <F extends Fields>(
  name: string,
  payloads: F,
): Type<{ [K in keyof F]: Record<K, Value<F[K]>> }[keyof F]> => ({
  kind: 'enum',
  name,
  variants: Object.entries(payloads).map(([name, payload], index) => ({ name, index, payload })),
})

/** An enum whose variants carry nothing. A value is the variant's name. */
export const oneOf = <const N extends string>(name: string, names: readonly N[]): Type<N> => ({
  kind: 'enum',
  name,
  variants: names.map((name, index) => ({ name, index, payload: unit })),
})

export const isNamesOnly = (variants: Variant[]): boolean => variants.every(({ payload }) => payload === unit)
