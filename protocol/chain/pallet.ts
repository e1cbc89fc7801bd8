import type { Fields, Type } from '../scale/types.ts'

/** A call or an event: its index on the live chain, and its fields in wire order. */
export type Indexed = readonly [index: number, fields: Fields]

export interface StorageItem<Keys extends Type[] = Type[], Stored = unknown, Optional extends boolean = boolean> {
  keys: Keys
  type: Type<Stored>
  /** Whether an absent entry reads as null. Otherwise it reads as `fallback`, or as all zeroes. */
  optional: Optional
  fallback?: Stored
}

export interface Constant<T = unknown> {
  type: Type<T>
  /** The value on the live network. */
  live: T
}

export interface Pallet {
  index: number
  storagePrefix: string
  /** Joystream's own pallets leave event fields unnamed on the wire; their names here are ours. */
  namesEventFields?: true
  calls: Record<string, Indexed>
  events: Record<string, Indexed>
  errors: Record<string, number>
  storage: Record<string, StorageItem>
  constants: Record<string, Constant>
}

export const pallet = <const P extends Pallet>(description: P): P => description

export const stored = <Keys extends Type[], T>(
  keys: [...Keys],
  type: Type<T>,
  fallback?: T,
): StorageItem<Keys, T, false> => ({
  keys,
  type,
  optional: false,
  fallback,
})

export const maybeStored = <Keys extends Type[], T>(keys: [...Keys], type: Type<T>): StorageItem<Keys, T, true> => ({
  keys,
  type,
  optional: true,
})

export const constant = <T>(type: Type<T>, live: NoInfer<T>): Constant<T> => ({ type, live })
