/** Typed access to the state, under the same keys and encodings as on the live chain. */
import { stringPascalCase } from '@polkadot/util'
import { blake2AsU8a, xxhashAsU8a } from '@polkadot/util-crypto'
import { concatBytes, fromHex, toHex, type Hex } from '#protocol/bytes.ts'
import { codecOf, decode } from '#protocol/chain/codec.ts'
import type { StorageItem } from '#protocol/chain/pallet.ts'
import {
  palletList,
  type KeysOf,
  type PalletName,
  type Pallets,
  type ReadFrom,
  type StoredIn,
} from '#protocol/chain/runtime.ts'
import type { Overlay } from './overlay.ts'

export interface Cell<Stored, Read = Stored> {
  /** The stored value, or the item's default. */
  get: () => Read
  find: () => Stored | undefined
  exists: () => boolean
  set: (value: Stored) => void
  /** Changes some fields of the value that `get` gives. */
  patch: (fields: Partial<Stored> | ((value: Stored) => Partial<Stored>)) => void
  remove: () => void
}

type Accessor<Item> = ((...keys: KeysOf<Item>) => Cell<StoredIn<Item>, ReadFrom<Item>>) & {
  /** The entries under all keys but the last, by that last key, in the order of their hashed keys as Substrate has it. */
  entries: (...keys: KeysOf<Item> extends [...infer Leading, unknown] ? Leading : never) => [bigint, StoredIn<Item>][]
}

export type Storage = { [P in PalletName]: { [N in keyof Pallets[P]['storage']]: Accessor<Pallets[P]['storage'][N]> } }

const KEY_HASH_LENGTH = 16
/** Long enough to decode as any stored type. */
const ZEROES = new Uint8Array(256)

export const itemPrefix = (pallet: string, item: string): Hex =>
  toHex(concatBytes(xxhashAsU8a(pallet, 128), xxhashAsU8a(item, 128)))

export const EVENTS_KEY = itemPrefix('System', 'Events')

export const defaultOf = ({ type, fallback }: StorageItem): unknown => fallback ?? decode(codecOf(type), ZEROES)

function keyOf(prefix: Hex, item: StorageItem, keys: unknown[]): Hex {
  const parts = keys.map((key, position) => codecOf(item.keys[position]!).enc(key))
  return `${prefix}${toHex(concatBytes(...parts.flatMap((part) => [blake2AsU8a(part, 128), part]))).slice(2)}`
}

function accessor(state: Overlay, prefix: Hex, item: StorageItem): unknown {
  const codec = codecOf(item.type)

  function cellAt(key: Hex): Cell<unknown> {
    const find = (): unknown => {
      const bytes = state.get(key)
      return bytes && decode(codec, bytes)
    }
    const get = (): unknown => find() ?? (item.optional ? null : defaultOf(item))
    const set = (value: unknown): void => state.set(key, codec.enc(value))
    return {
      find,
      get,
      set,
      exists: () => state.get(key) !== undefined,
      remove: () => state.set(key, null),
      patch(fields) {
        const value = get() as object
        set({ ...value, ...(typeof fields === 'function' ? (fields as (value: object) => object)(value) : fields) })
      },
    }
  }

  function entries(...keys: unknown[]): [unknown, unknown][] {
    const start = keyOf(prefix, item, keys)
    const lastKey = codecOf(item.keys.at(-1)!)
    return state
      .keys(start)
      .map((key) => [decode(lastKey, fromHex(key.slice(start.length)).subarray(KEY_HASH_LENGTH)), cellAt(key).get()])
  }

  return Object.assign((...keys: unknown[]) => cellAt(keyOf(prefix, item, keys)), { entries })
}

const layout = Object.fromEntries(
  palletList.map(([name, { storagePrefix, storage }]) => {
    const items = Object.entries(storage).map(
      ([key, item]) => [key, { item, prefix: itemPrefix(storagePrefix, stringPascalCase(key)) }] as const,
    )
    return [name, Object.fromEntries(items)]
  }),
)

/** An object whose values are each made when first read. */
const lazily = <T>(sources: Record<string, T>, make: (source: T) => unknown): object =>
  new Proxy<Record<string, unknown>>(
    {},
    {
      get: (made, name: string) => (made[name] ??= sources[name] && make(sources[name])),
    },
  )

/** Every transaction gets a view of its own, and touches only a few of its items. */
export const createStorage = (state: Overlay): Storage =>
  lazily(layout, (items) => lazily(items, ({ prefix, item }) => accessor(state, prefix, item))) as Storage

/** Returns a counter's value and moves it on. */
export function takeId(counter: Cell<bigint>): bigint {
  const id = counter.get()
  counter.set(id + 1n)
  return id
}
