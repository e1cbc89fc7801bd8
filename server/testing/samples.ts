import { textToHex } from '#protocol/bytes.ts'
import { isNamesOnly, type Type } from '#protocol/scale/types.ts'
import { keyFromUri } from '#server/service/keys.ts'

let last = 1000

/** A value of a chain type whose numbers are all new. What can be left out or empty is so, unless `isFull`. */
export function sampleOf(type: Type, isFull: boolean) {
  const [n, of] = [++last, (inner: Type) => sampleOf(inner, isFull)]
  switch (type.kind) {
    case 'int':
      return type.bits > 32 ? BigInt(n) : n % 2 ** type.bits
    case 'compact':
      return of(type.of)
    case 'bool':
      return isFull
    case 'account':
      return keyFromUri('//Stranger').address
    case 'option':
      return isFull ? of(type.of) : null
    case 'vec':
      return isFull ? [of(type.of)] : []
    case 'set':
      return new Set(isFull ? [of(type.of)] : [])
    case 'map':
      return new Map(isFull ? [[of(type.key), of(type.of)]] : [])
    case 'tuple':
      return type.items.length ? type.items.map(of) : null
    case 'struct':
      return Object.fromEntries(Object.entries(type.fields).map(([name, field]) => [name, of(field)]))
    case 'enum': {
      const { name, payload } = type.variants.at(isFull ? -1 : 0)
      return isNamesOnly(type.variants) ? name : { [name]: of(payload) }
    }
    default:
      return textToHex(`Sample ${n}`)
  }
}
