/** Between our plain values and @polkadot/api's codecs, which follow the connected chain's own metadata. */
import { AbstractInt, Bool, BTreeSet, CodecMap, Compact, Enum, Null, Option, Raw, Struct } from '@polkadot/types-codec'
import { GenericAccountId, type GenericEvent } from '@polkadot/types'
import type { Codec, Registry } from '@polkadot/types/types'
import { fromHex } from '../bytes.ts'
import type { ChainEvent } from './call.ts'
import type { Pallet } from './pallet.ts'
import type { DispatchError } from './pallets/system.ts'
import { pallets, type EventName } from './runtime.ts'

export function toPlain(value: Codec): unknown {
  if (value instanceof AbstractInt) return value.bitLength() > 32 ? value.toBigInt() : value.toNumber()
  if (value instanceof GenericAccountId) return value.toString()
  if (value instanceof Raw) return value.toHex()
  if (value instanceof Bool) return value.isTrue
  if (value instanceof Null) return null
  if (value instanceof Option) return value.isSome ? toPlain(value.unwrap() as Codec) : null
  if (value instanceof Compact) return toPlain(value.unwrap() as Codec)
  if (value instanceof Enum) return value.isBasic ? value.type : { [value.type]: toPlain(value.value) }
  if (value instanceof BTreeSet) return new Set([...(value as Set<Codec>)].map(toPlain))
  if (value instanceof CodecMap) {
    return new Map([...(value as Map<Codec, Codec>)].map(([key, item]) => [toPlain(key), toPlain(item)]))
  }
  // A struct is a Map, so @polkadot/api renames a field called `size` to `size_`.
  if (value instanceof Struct) {
    return Object.fromEntries(
      [...(value as Map<string, Codec>)].map(([key, item]) => [key.replace(/_$/, ''), toPlain(item)]),
    )
  }
  if (Array.isArray(value)) return Array.from(value as Codec[], toPlain)
  return value.toPrimitive()
}

/** Names the event's fields by position. Null for events that our description leaves out. */
export function toChainEvent({ section, method, data }: GenericEvent): ChainEvent | null {
  const fields = (pallets as Record<string, Pallet>)[section]?.events[method]?.[1]
  if (!fields) return null
  const entries = Object.keys(fields).map((key, position) => [key, data[position] && toPlain(data[position])])
  return { name: `${section}.${method}` as EventName, data: Object.fromEntries(entries) }
}

/** `forum.ThreadDoesNotExist` for a pallet's error, `BadOrigin` or `Token.Frozen` for the runtime's own. */
export function errorName(registry: Registry, error: DispatchError): string {
  if ('Module' in error) {
    const { section, name } = registry.findMetaError(Uint8Array.of(error.Module.index, fromHex(error.Module.error)[0]!))
    return `${section}.${name}`
  }
  return Object.entries(error).flat().filter(Boolean).join('.')
}
