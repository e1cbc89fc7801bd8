/**
 * The vocabulary in which entities are described. One description gives an entity's table, its row type, and its
 * GraphQL type with filters, ordering and paging.
 */
import type { ColumnType } from 'kysely'

export type ScalarName = 'String' | 'Int' | 'BigInt' | 'Boolean' | 'DateTime' | '[String!]'

interface Common {
  doc?: string
  nullable?: boolean
  /** Stored, but absent from GraphQL. */
  internal?: boolean
}

export type Field = Common &
  (
    | { kind: 'scalar'; type: ScalarName; initial?: string | number | boolean; indexed?: boolean }
    | { kind: 'enum'; name: string; values: readonly string[] }
    | { kind: 'union'; name: string; variants: Variants }
    /** Stored as `<field>Id`, unless the two entities share their id. */
    | { kind: 'one'; entity: string; sharesId?: boolean; sortedBy?: string }
    | { kind: 'many'; entity: string; inverse: string; through?: Through }
  )

/** The entity whose rows link many to many. Its field `to` leads to the far side; `inverse` then names its other one. */
export interface Through {
  entity: string
  to: string
}

/** A union is stored as JSON. A part of a variant is a scalar's name, a to-one relation or another union. */
export interface Variants {
  [variant: string]: Record<string, ScalarName | Field>
}

export interface Entity {
  doc: string
  /** Whose names and id type it follows: Orion's (`content`) or the query node's (`governance`). */
  api: 'content' | 'governance'
  fields: Record<string, Field>
}

const scalar = <const T extends ScalarName>(type: T) => ({ kind: 'scalar', type }) as const

export const string = scalar('String')
export const int = scalar('Int')
export const bigInt = scalar('BigInt')
export const boolean = scalar('Boolean')
export const dateTime = scalar('DateTime')
export const strings = scalar('[String!]')

export const counter = { ...int, initial: 0 } as const
export const flag = (initial: boolean) => ({ ...boolean, initial }) as const

export const optional = <const F extends Field>(field: F) => ({ ...field, nullable: true as const })
export const internal = <const F extends Field>(field: F) => ({ ...field, internal: true })
export const indexed = <const F extends Field>(field: F) => ({ ...field, indexed: true })
export const documented = <const F extends Field>(doc: string, field: F) => ({ ...field, doc })

export const oneOf = <const V extends string>(name: string, values: readonly V[]) =>
  ({ kind: 'enum', name, values }) as const

export const union = <const V extends Variants>(name: string, variants: V) =>
  ({ kind: 'union', name, variants }) as const

/** A union whose variants carry nothing, and are named `<prefix><State>`. */
export const status = <const P extends string, const S extends string>(name: string, prefix: P, states: S[]) =>
  union(
    name,
    Object.fromEntries(states.map((state) => [`${prefix}${state}`, {}])) as Record<`${P}${S}`, Record<never, never>>,
  )

export const one = (entity: string) => ({ kind: 'one', entity }) as const
export const sameId = (entity: string) => ({ kind: 'one', entity, sharesId: true }) as const
export const many = (entity: string, inverse: string) => ({ kind: 'many', entity, inverse }) as const

export const linked = (entity: string, link: string, from: string, to: string) =>
  ({ kind: 'many', entity, inverse: from, through: { entity: link, to } }) as const

/** For a relation whose rows are read in the order of that column, and not of their age. */
export const sortedBy = <const F extends Field>(column: string, field: F) => ({ ...field, sortedBy: column })

export const content = <const F extends Entity['fields']>(doc: string, fields: F) =>
  ({ doc, api: 'content', fields }) as const
export const governance = <const F extends Entity['fields']>(doc: string, fields: F) =>
  ({ doc, api: 'governance', fields }) as const

/** The column that holds a field, if one does. */
export function columnOf(name: string, field: Field): string | null {
  if (field.kind === 'many') return null
  return field.kind === 'one' ? (field.sharesId ? 'id' : `${name}Id`) : name
}

export const partsOf = (variant: Variants[string]): [name: string, field: Field][] =>
  Object.entries(variant).map(([name, part]) => [name, typeof part === 'string' ? scalar(part) : part])

/** The parts of all variants together. Those that share a name must share a type. */
export const allPartsOf = (variants: Variants): Map<string, Field> => new Map(Object.values(variants).flatMap(partsOf))

interface Scalars {
  String: string
  Int: number
  BigInt: bigint
  Boolean: boolean
  DateTime: Date
  '[String!]': string[]
}

/** JSON holds big numbers and dates as text, and a relation as its id. */
type Json<T> = T extends bigint | Date ? string : T
type Part<P> = Json<P extends ScalarName ? Scalars[P] : Written<P>> | Null<P>

type Written<F> = F extends { type: infer T extends ScalarName }
  ? Scalars[T]
  : F extends { values: readonly (infer V)[] }
    ? V
    : F extends { variants: infer V }
      ? { [K in keyof V]: { isTypeOf: K } & { [P in keyof V[K]]: Part<V[K][P]> } }[keyof V]
      : string

type Null<F> = F extends { nullable: true } ? null : never
type Omittable<F> = F extends { nullable: true } | { initial: unknown } ? undefined : never

/** Big numbers are written as `bigint` and read back as text. */
type Column<F> = ColumnType<
  (Written<F> extends bigint ? string : Written<F>) | Null<F>,
  Written<F> | Null<F> | Omittable<F>,
  Written<F> | Null<F>
>

export type Table<E extends Entity> = { id: string } & {
  [
    K in keyof E['fields'] & string as E['fields'][K] extends { kind: 'many' } | { sharesId: true }
      ? never
      : E['fields'][K] extends { kind: 'one' }
        ? `${K}Id`
        : K
  ]: Column<E['fields'][K]>
}
