/** The resolvers that follow from the entities. */
import { GraphQLScalarType } from 'graphql'
import { entityNames, type EntityName } from '../entities/entities.ts'
import { columnOf, partsOf, type Field } from '../entities/entity.ts'
import type { Context } from './context.ts'
import { lowerFirst, namedTypes, pluralOf, publicFields, targetOf } from './fields.ts'
import { badInput } from './limits.ts'
import type { ListArgs, Ranking, Reader, Row } from './reader.ts'

type Resolver<Args = never> = (row: Row, args: Args, context: Context) => unknown

export interface ConnectionArgs extends Pick<ListArgs, 'where' | 'orderBy'> {
  first?: number | null
  after?: string | null
}

const DEFAULT_CONNECTION_SIZE = 100

function inputScalar(name: string, expected: string, parse: (input: unknown) => unknown): GraphQLScalarType {
  function parseValue(input: unknown): unknown {
    const value = parse(input)
    if (value === undefined) throw badInput(`${name} takes ${expected}`)
    return value
  }
  return new GraphQLScalarType({ name, parseValue })
}

const isText = (input: unknown, pattern: RegExp): boolean =>
  ['string', 'number'].includes(typeof input) && pattern.test(String(input))

const scalars = {
  BigInt: inputScalar('BigInt', 'a whole number of up to 40 digits', (input) =>
    isText(input, /^-?\d{1,40}$/) ? String(input) : undefined,
  ),
  DateTime: inputScalar('DateTime', 'a date in ISO 8601', (input) =>
    isText(input, /^(?!0000)\d{4}-\d\d/) && Date.parse(input as string) + 1 ? new Date(input as string) : undefined,
  ),
  JSONObject: inputScalar('JSONObject', 'an object', (input) =>
    typeof input === 'object' && !Array.isArray(input) ? input : undefined,
  ),
}

/** A cursor is the number of items up to and including its own, as in Orion. Each part is read only if asked for. */
export function connection(
  reader: Reader,
  entity: EntityName,
  { where, orderBy, first, after }: ConnectionArgs,
  ranking?: Ranking,
): object {
  if (after && !/^\d{1,9}$/.test(after)) throw badInput('Not a cursor of this list')
  const [offset, limit] = [Number(after ?? 0), first ?? DEFAULT_CONNECTION_SIZE]
  let loaded: Promise<Row[]> | undefined
  const edges = async () =>
    (await (loaded ??= reader.list(entity, { where, orderBy, offset, limit }, ranking))).map((node, i) => ({
      node,
      cursor: String(offset + i + 1),
    }))
  return {
    edges,
    totalCount: () => reader.count(entity, where),
    pageInfo: {
      hasPreviousPage: offset > 0,
      hasNextPage: async () => (await reader.list(entity, { where, offset: offset + limit, limit: 1 })).length > 0,
      startCursor: async () => (await edges())[0]?.cursor ?? '',
      endCursor: async () => (await edges()).at(-1)?.cursor ?? '',
    },
  }
}

/** Both queries and subscriptions; see `live-query.ts`. */
const liveQueriesOf = (entity: EntityName): [string, Resolver][] => [
  [lowerFirst(pluralOf(entity)), (_, args: ListArgs, { reader }) => reader.list(entity, args)],
  [`${lowerFirst(entity)}ById`, (_, { id }: Row, { reader }) => reader.byId(entity, id)],
]

const queriesOf = (entity: EntityName): [string, Resolver][] => [
  ...liveQueriesOf(entity),
  [
    `${lowerFirst(pluralOf(entity))}Connection`,
    (_, args: ConnectionArgs, { reader }) => connection(reader, entity, args),
  ],
  [`${lowerFirst(entity)}ByUniqueInput`, (_, { where }: { where: Row }, { reader }) => reader.byId(entity, where.id)],
]

function relationOf(name: string, field: Field, column = columnOf(name, field)): [string, Resolver][] {
  if (field.kind === 'many') {
    return [[name, (row, args: ListArgs, { reader }) => reader.children(field, row.id, args)]]
  }
  if (field.kind !== 'one' || !column) return []
  return [
    [name, (row, _, { reader }) => (row[column] === null ? null : reader.byId(targetOf(field), row[column] as string))],
  ]
}

function unionResolvers(field: Field): [type: string, resolvers: object][] {
  if (field.kind !== 'union') return []
  return [
    [field.name, { __resolveType: ({ isTypeOf }: { isTypeOf: string }) => isTypeOf }],
    ...Object.entries(field.variants).map(([variant, parts]): [string, object] => [
      variant,
      Object.fromEntries(partsOf(parts).flatMap(([name, part]) => relationOf(name, part, name))),
    ]),
  ]
}

export const entityResolvers = {
  ...scalars,
  Query: Object.fromEntries(entityNames.flatMap(queriesOf)),
  Subscription: Object.fromEntries(entityNames.flatMap(liveQueriesOf)),
  ...Object.fromEntries(
    entityNames.map((entity) => [
      entity,
      Object.fromEntries(publicFields(entity).flatMap(([name, field]) => relationOf(name, field))),
    ]),
  ),
  ...Object.fromEntries(namedTypes.flatMap(unionResolvers)),
}
