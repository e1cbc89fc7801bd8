import * as scale from 'scale-ts'
import { toAddress, toPublicKey } from '../address.ts'
import { fromHex, toHex } from '../bytes.ts'
import { sortedByKey, splitVariant } from './order.ts'
import { isNamesOnly, type Type, type Variant } from './types.ts'

export type Codec<T = unknown> = scale.Codec<T>

/** Turns descriptions into scale-ts codecs, once each. Calls nest in batches, so their codec is supplied from outside. */
export function createCodecs(callCodec: Codec): <T>(type: Type<T>) => Codec<T> {
  const known = new WeakMap<Type, unknown>()

  function codecOf<T>(type: Type<T>): Codec<T> {
    if (!known.has(type)) known.set(type, build(type))
    return known.get(type) as Codec<T>
  }

  const codecsOf = (entries: [string, Type][]) =>
    Object.fromEntries(entries.map(([key, type]) => [key, codecOf(type)])) as scale.StringRecord<Codec>

  function build(type: Type): unknown {
    switch (type.kind) {
      case 'int':
        return scale[`u${type.bits}`]
      case 'compact':
        return compactCodec(type.of)
      case 'bool':
        return scale.bool
      case 'text':
        return scale.str
      case 'call':
        return callCodec
      case 'account':
        return scale.enhanceCodec(scale.Bytes(32), toPublicKey, toAddress)
      case 'hash':
        return scale.enhanceCodec(scale.Bytes(32), fromHex, toHex)
      case 'bytes':
        return scale.enhanceCodec(scale.Bytes(type.length), fromHex, toHex)
      case 'option':
        return scale.enhanceCodec<unknown, unknown>(scale.Option(codecOf(type.of)), orUndefined, orNull)
      case 'vec':
        return scale.Vector(codecOf(type.of))
      case 'set': {
        const sorted = (items: Iterable<unknown>) => sortedByKey(type.of, items, (item) => item)
        return scale.enhanceCodec(scale.Vector(codecOf(type.of)), sorted, (items) => new Set(sorted(items)))
      }
      case 'map': {
        const sorted = (entries: Iterable<[unknown, unknown]>) => sortedByKey(type.key, entries, ([key]) => key)
        const entry = scale.Tuple(codecOf(type.key), codecOf(type.of))
        return scale.enhanceCodec(scale.Vector(entry), sorted, (entries) => new Map(sorted(entries)))
      }
      case 'tuple':
        return type.items.length
          ? scale.Tuple(...type.items.map(codecOf))
          : scale.enhanceCodec<undefined, null>(
              scale._void,
              () => undefined,
              () => null,
            )
      case 'struct':
        return scale.Struct(codecsOf(Object.entries(type.fields)))
      case 'enum':
        return enumCodec(type.variants)
    }
  }

  function enumCodec(variants: Variant[]): Codec {
    const payloads = codecsOf(variants.map(({ name, payload }) => [name, payload]))
    const tagged = scale.Enum(payloads, variants.map(({ index }) => index) as never)
    return scale.enhanceCodec(
      tagged,
      (value) => (([tag, payload]) => ({ tag, value: payload }))(splitVariant(value)),
      isNamesOnly(variants) ? ({ tag }): unknown => tag : ({ tag, value }): unknown => ({ [tag]: value }),
    )
  }

  return codecOf
}

const orUndefined = (value: unknown): unknown => value ?? undefined
const orNull = (value: unknown): unknown => value ?? null

function compactCodec(of: Type): Codec<number | bigint> {
  const bits = of.kind === 'int' ? of.bits : 128
  return scale.enhanceCodec<number | bigint, number | bigint>(
    scale.compact,
    (value) => value,
    (value) => {
      if (BigInt(value) >> BigInt(bits)) throw new RangeError(`${value} does not fit in ${bits} bits`)
      return bits > 32 ? BigInt(value) : Number(value)
    },
  )
}
