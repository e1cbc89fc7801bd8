import { LRUCache } from 'lru-cache'
import * as scale from 'scale-ts'
import { toAddress, toPublicKey, type Address } from '../address.ts'
import { fromHex, toHex, type Hex } from '../bytes.ts'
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
        return flag
      case 'text':
        return scale.str
      case 'call':
        return callCodec
      case 'account':
        return accountCodec
      case 'hash':
        return scale.enhanceCodec(wholeBytes(32), fromHex, toHex)
      case 'bytes':
        return scale.enhanceCodec(wholeBytes(type.length), fromHex, toHex)
      case 'option':
        return optionCodec(codecOf(type.of))
      case 'vec':
        return listCodec(codecOf(type.of))
      case 'set': {
        const sorted = (items: Iterable<unknown>) => sortedByKey(type.of, items, (item) => item)
        return scale.enhanceCodec(listCodec(codecOf(type.of)), sorted, (items) => new Set(sorted(items)))
      }
      case 'map': {
        const sorted = (entries: Iterable<[unknown, unknown]>) => sortedByKey(type.key, entries, ([key]) => key)
        const entry = scale.Tuple(codecOf(type.key), codecOf(type.of))
        return scale.enhanceCodec(listCodec(entry), sorted, (entries) => new Map(sorted(entries)))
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

/** scale-ts would return fewer bytes than there should be. Without a length, the bytes give their own. */
const wholeBytes = (fixedLength?: number): Codec<Uint8Array> =>
  scale.createCodec(
    scale.Bytes.enc(fixedLength),
    scale.createDecoder((input) => {
      const length = fixedLength ?? Number(scale.compact.dec(input))
      const bytes = scale.Bytes.dec(length)(input)
      if (bytes.length < length) throw new RangeError('The length does not match the content')
      return bytes
    }),
  )

/** Base 58 costs more than all the rest of a call, and the same few accounts come up again and again. */
const publicKeys = new LRUCache<Address, Uint8Array>({ max: 4096, memoMethod: (address) => toPublicKey(address) })
const addresses = new LRUCache<Hex, Address>({ max: 4096, memoMethod: (key) => toAddress(fromHex(key)) })

const accountCodec = scale.enhanceCodec<Uint8Array, Address>(
  wholeBytes(32),
  (address) => publicKeys.memo(address).slice(),
  (key) => addresses.memo(toHex(key)),
)

/** scale-ts takes any byte but 0 for true, which would give one signed transaction many spellings. */
const flag = scale.enhanceCodec<number, boolean>(scale.u8, Number, (byte) => {
  if (byte > 1) throw new RangeError(`Expected 0 or 1, found ${byte}`)
  return byte === 1
})

function optionCodec(inner: Codec): Codec {
  const encode = scale.Option.enc(inner.enc)
  return scale.createCodec(
    (value) => encode(value ?? undefined),
    scale.createDecoder((bytes) => (flag.dec(bytes) ? inner.dec(bytes) : null)),
  )
}

/** Grows as it reads: scale-ts would first allocate whatever length the bytes claim. */
const listCodec = <T>(item: Codec<T>): Codec<T[]> =>
  scale.createCodec(
    scale.Vector.enc(item.enc),
    scale.createDecoder((bytes) => {
      const items: T[] = []
      for (const length = scale.compact.dec(bytes); items.length < length;) items.push(item.dec(bytes))
      return items
    }),
  )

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
