/** Generates what a broken or hostile client could put on chain. */
import fc from 'fast-check'
import { concatBytes, toHex, type Hex } from '#protocol/bytes.ts'

function varint(value: bigint): Uint8Array {
  const rest = value >> 7n
  return rest ? concatBytes(Uint8Array.of(Number(value & 127n) | 128), varint(rest)) : Uint8Array.of(Number(value))
}

const numberField = (field: number, value: bigint) => concatBytes(varint(BigInt(field * 8)), varint(value))
const bytesField = (field: number, value: Uint8Array) =>
  concatBytes(varint(BigInt(field * 8 + 2)), varint(BigInt(value.length)), value)

const TEXTS = [
  '',
  '\0',
  'a\0b',
  '\\u0000',
  '<script>alert(1)</script>',
  ']]><x y="',
  "'); drop table video; --",
  '{"isTypeOf":1}',
  '$& $1 %_\\',
  '__proto__',
  '\u202e\ufffe\u0001',
  '0000-00-00',
  '2020-02-30T25:61Z',
  '+275760-09-13',
  'javascript:alert(1)',
  'en',
]
const NUMBERS = [0n, 1n, 2n, 2n ** 31n, 2n ** 32n - 1n, 2n ** 53n + 1n, 2n ** 64n - 1n]

/** Longer than an entry of a B-tree may be, even compressed. */
const longText = fc
  .integer()
  .map((seed) => fc.sample(fc.string({ minLength: 4000, maxLength: 4000 }), { seed, numRuns: 1 })[0]!)

/** A message's fields by number: a number, a text, an id of something real, or a message. */
export type Layout = { [field: number]: 'number' | 'text' | 'video' | 'id' | Layout }

/** Messages that mostly fit the layout, so that they get past decoding, and some that are damaged or are noise. */
export function hostileBytes(layout: Layout, real: { videoIds: string[]; ids: string[] }): fc.Arbitrary<Hex> {
  const mostly = <T>(usual: fc.Arbitrary<T>, rare: fc.Arbitrary<T>) => fc.oneof({ arbitrary: usual, weight: 9 }, rare)
  const utf8 = (text: string) => new TextEncoder().encode(text) as Uint8Array
  const number = fc.oneof(fc.constantFrom(0n, 1n), fc.constantFrom(...NUMBERS))
  const text = mostly(
    mostly(fc.oneof(fc.constantFrom(...TEXTS), fc.string({ unit: 'binary' })), longText).map(utf8),
    fc.uint8Array(),
  )

  function fieldOf(field: number, kind: Layout[number]): fc.Arbitrary<Uint8Array> {
    if (kind === 'number') return number.map((value) => numberField(field, value))
    if (kind === 'video')
      return mostly(fc.constantFrom(...real.videoIds.map(BigInt)), number).map((id) => numberField(field, id))
    const value =
      kind === 'text' ? text : kind === 'id' ? mostly(fc.constantFrom(...real.ids).map(utf8), text) : messageOf(kind)
    return value.map((bytes) => bytesField(field, bytes))
  }

  function messageOf(fields: Layout): fc.Arbitrary<Uint8Array> {
    const parts = Object.entries(fields).map(([field, kind]) =>
      mostly(fieldOf(Number(field), kind), fc.constant(new Uint8Array())),
    )
    return fc.tuple(...parts).map((bytes) => concatBytes(...bytes))
  }

  const whole = messageOf(layout)
  const damaged = fc.tuple(whole, fc.nat(), fc.uint8Array({ maxLength: 4 })).map(([bytes, at, noise]) => {
    const cut = at % (bytes.length + 1)
    return concatBytes(bytes.slice(0, cut), noise, bytes.slice(cut + 1))
  })
  const wrapped = fc
    .tuple(whole, fieldOf(999, 'id'), fieldOf(4, 'text'), fieldOf(2, 'text'))
    .map(([inner, ...rest]) => concatBytes(bytesField(3, inner), ...rest))
  return fc.oneof({ arbitrary: whole, weight: 6 }, damaged, wrapped, fc.uint8Array({ maxLength: 64 })).map(toHex)
}
