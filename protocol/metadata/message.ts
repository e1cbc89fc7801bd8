/** Protobuf (proto2) messages as plain data: one description gives a TypeScript type and a protobuf-ts codec. */
import {
  BinaryReader,
  LongType,
  MessageType,
  RepeatType,
  ScalarType,
  type PartialFieldInfo,
} from '@protobuf-ts/runtime'
import { bytesToText, fromHex, toHex, type Hex } from '../bytes.ts'

export interface Kind<T = unknown> {
  info: object
  /** Whether a decoded value has all its required fields. */
  isComplete?: (value: never) => boolean
  readonly value?: T
}

export interface Message<T> extends Kind<T> {
  encode: (value: T) => Hex
  /** Null if the bytes are not this message. Unknown fields are skipped. */
  decode: (bytes: Hex) => T | null
}

export type Decoded<M> = M extends Kind<infer T> ? T : never

type Field = readonly [number: number, kind: Kind, rule?: 'required' | 'repeated']
type FieldValue<F extends Field> = F[2] extends 'repeated' ? Decoded<F[1]>[] : Decoded<F[1]>
type Required<F extends Record<string, Field>> = { [K in keyof F]: F[K][2] extends 'required' ? K : never }[keyof F]
type Shape<F extends Record<string, Field>> = { [K in Required<F>]: FieldValue<F[K]> } & {
  [K in Exclude<keyof F, Required<F>>]?: FieldValue<F[K]>
}

const scalar = <T>(type: ScalarType): Kind<T> => ({ info: { kind: 'scalar', T: type, L: LongType.BIGINT } })

export const string = scalar<string>(ScalarType.STRING)
export const bool = scalar<boolean>(ScalarType.BOOL)
export const bytes = scalar<Uint8Array>(ScalarType.BYTES)
export const float = scalar<number>(ScalarType.FLOAT)
export const uint32 = scalar<number>(ScalarType.UINT32)
export const uint64 = scalar<bigint>(ScalarType.UINT64)
export const sint64 = scalar<bigint>(ScalarType.SINT64)
/** An enum's number. The wire allows any, so readers handle the ones they do not know. */
export const enumeration = scalar<number>(ScalarType.INT32)

const readOptions = {
  readUnknownField: false,
  readerFactory: (input: Uint8Array) =>
    new BinaryReader(input, { decode: (text = new Uint8Array()) => bytesToText(text) }),
}

export function message<const F extends Record<string, Field>>(name: string, fields: F): Message<Shape<F>> {
  const entries = Object.entries(fields).sort(([, a], [, b]) => a[0] - b[0])
  const infos = entries.map(([localName, [no, kind, rule]]) => ({
    no,
    name: localName,
    localName,
    ...kind.info,
    ...(rule === 'repeated' ? { repeat: RepeatType.UNPACKED } : { opt: true }),
  }))
  const type = new MessageType<object>(name, infos as PartialFieldInfo[])

  const isComplete = (value: Record<string, unknown>): boolean =>
    entries.every(([key, [, kind, rule]]) =>
      value[key] === undefined
        ? rule !== 'required'
        : [value[key]].flat().every((item) => kind.isComplete?.(item as never) ?? true),
    )

  return {
    info: { kind: 'message', T: () => type },
    isComplete,
    encode: (value) => toHex(type.toBinary(fillLists(type, value))),
    decode(input) {
      try {
        const value = type.fromBinary(fromHex(input), readOptions) as Record<string, unknown>
        return isComplete(value) ? (value as Shape<F>) : null
      } catch {
        return null
      }
    },
  }
}

/** protobuf-ts wants an array in every repeated field, at any depth; callers may leave them out. */
function fillLists(type: Pick<MessageType<object>, 'fields'>, value: object): object {
  const filled = type.fields.map((field) => {
    const item = Reflect.get(value, field.localName) as object | undefined
    const fill = (part: object): object => (field.kind === 'message' ? fillLists(field.T(), part) : part)
    return [field.localName, field.repeat ? ((item ?? []) as object[]).map(fill) : item && fill(item)]
  })
  return Object.fromEntries(filled) as object
}
