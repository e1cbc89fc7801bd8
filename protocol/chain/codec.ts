/** The wire form of the runtime's calls and events. */
import { createCodec } from 'scale-ts'
import { createCodecs, type Codec } from '../scale/codec.ts'
import { splitVariant } from '../scale/order.ts'
import { hash, struct, vec, type Type } from '../scale/types.ts'
import { splitName, type Call, type ChainEvent } from './call.ts'
import { phase, type Phase } from './pallets/system.ts'
import { palletList, type CallName, type PalletList } from './runtime.ts'

/** Substrate's limit on how deeply a call may nest. */
const MAX_CALL_DEPTH = 256
/** More than the largest batch holds. Reading stops here, so that a flood of tiny calls costs little. */
const MAX_CALLS = 16_384

/** The enum of all pallets' calls or events: pallet first, then item. */
function outerEnum(pallets: PalletList, name: string, section: 'calls' | 'events'): Type {
  const variants = pallets.map(([pallet, description]) => {
    const items = Object.entries(description[section])
    const inner = items.map(([name, [index, fields]]) => ({ name, index, payload: struct(name, fields) }))
    return { name: pallet, index: description.index, payload: { kind: 'enum' as const, name, variants: inner } }
  })
  return { kind: 'enum', name, variants: variants.filter(({ payload }) => payload.variants.length) }
}

function nest(name: string, fields: unknown): unknown {
  const [pallet, item] = splitName(name)
  return { [pallet]: { [item]: fields } }
}

/** The codec of any call, by the indexes that these pallets give. */
export function createCallCodec(pallets: PalletList): Codec<Call> {
  let depth = 0
  let count = 0
  const codec: Codec<Call> = createCodec<Call>(
    ({ name, args }) => nested.enc(nest(name, args)),
    (bytes) => {
      try {
        count = depth ? count + 1 : 1
        if (++depth > MAX_CALL_DEPTH) throw new RangeError(`Calls nest more than ${MAX_CALL_DEPTH} deep`)
        if (count > MAX_CALLS) throw new RangeError(`It holds more than ${MAX_CALLS} calls`)
        const [pallet, inner] = splitVariant(nested.dec(bytes))
        const [method, args] = splitVariant(inner)
        return { name: `${pallet}.${method}` as CallName, args }
      } finally {
        depth--
      }
    },
  )
  const nested = createCodecs(codec as Codec)(outerEnum(pallets, 'RuntimeCall', 'calls'))
  return codec
}

export const callCodec = createCallCodec(palletList)

export const codecOf = createCodecs(callCodec as Codec)

/** scale-ts reads from the start of the underlying buffer, so it gets a copy that starts with these bytes. */
export const decode = <T>(codec: Codec<T>, bytes: Uint8Array): T => codec.dec(new Uint8Array(bytes))

/** Decodes bytes from outside. Bytes that are cut short or left over would not encode to the same length again. */
export function decodeWhole<T>(codec: Codec<T>, bytes: Uint8Array): T {
  const value = decode(codec, bytes)
  if (codec.enc(value).length !== bytes.length) throw new RangeError('The length does not match the content')
  return value
}

const eventRecords = vec(
  struct('EventRecord', { phase, event: outerEnum(palletList, 'RuntimeEvent', 'events'), topics: vec(hash) }),
)

/** The value of `System.Events`. */
export const encodeEvents = (events: (ChainEvent & { phase: Phase })[]): Uint8Array =>
  codecOf(eventRecords).enc(events.map(({ name, data, phase }) => ({ phase, event: nest(name, data), topics: [] })))
