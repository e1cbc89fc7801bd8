import { sql, type RawBuilder } from 'kysely'
import type { Class } from '#protocol/directory/model.ts'
import type { Context } from '../graphql/context.ts'
import { whereSql, type Where } from '../graphql/filter.ts'
import { badInput } from '../graphql/limits.ts'
import type { Row } from '../graphql/reader.ts'
import { allOf, type Condition } from '../graphql/visibility.ts'
import { beginsWith, hasKey, propertyNamed, termsOfSearch, type Filter } from './filters.ts'
import { propertyPrefix } from './keys.ts'

const MAX_FILTERS = 10

const typeDefs = /* GraphQL */ `
  "Terms on one property, which must fit its type. For a vector, it is enough that one item matches."
  input DirectoryFilter {
    "Its name."
    property: String!
    isNull: Boolean
    text_eq: String
    "Whatever the case."
    text_startsWith: String
    "Whatever the case. This is the one term that no index serves."
    text_contains: String
    number_eq: BigInt
    number_gt: BigInt
    number_gte: BigInt
    number_lt: BigInt
    number_lte: BigInt
    bool_eq: Boolean
    "Of the entity, video, channel, member or file that it refers to."
    id_eq: String
  }

  extend type Query {
    "A class's entities, by their properties. Empty if there is no such class."
    directorySearch(
      className: String!
      "Words, or their beginnings, that must all be in the entity's texts."
      text: String = ""
      filters: [DirectoryFilter!] = []
      where: DirectoryEntityWhereInput
      "The name of a property that is no vector. Entities without a value come last. By default they go by age."
      sortBy: String
      descending: Boolean = false
      offset: Int = 0
      limit: Int = 100
    ): [DirectoryEntity!]! @access(to: ANYONE)
  }
`

interface Args {
  className: string
  text: string | null
  filters: Filter[] | null
  where?: Where | null
  sortBy?: string | null
  descending: boolean | null
  offset: number | null
  limit: number | null
}

/** A stretch of the answer: the join that gives its rows, and their order. */
interface Part {
  join: RawBuilder<unknown>
  best: RawBuilder<unknown>
}

function partsOf(owner: Class, { filters, text, sortBy, descending }: Args): Part[] {
  const terms = termsOfSearch(owner, filters ?? [], text ?? '')
  const direction = sql.raw(descending ? 'desc' : 'asc')
  const conditions = terms.map(({ condition }) => condition)

  const byAge = (...more: Condition[]): Part => ({
    join: sql`join (select) everything on t.class_id = ${owner.id} and ${allOf([...conditions, ...more])}`,
    best: sql`t.number ${direction}`,
  })
  const byKey = (test: RawBuilder<unknown>, others: Condition[]): Part => ({
    join: sql`join directory_key sorted on sorted.entity = t.number and ${test} and ${allOf(others)}`,
    best: sql`sorted.key ${direction}, sorted.entity ${direction}`,
  })

  if (sortBy) {
    const [at, { maxItems }] = propertyNamed(owner, sortBy)
    if (maxItems !== null) throw badInput(`“${sortBy}” is a vector, which nothing can be sorted by`)
    const prefix = propertyPrefix(owner.id, at)
    const isEverywhere = owner.properties[at]!.isRequired && owner.schemas.every((schema) => schema.includes(at))
    const rest = isEverywhere ? [] : [byAge(sql`not ${hasKey(beginsWith(prefix))}`)]
    return [byKey(beginsWith(prefix, sql`sorted.key`), conditions), ...rest]
  }
  const leading = terms.find(({ key }) => key)
  if (!leading) return [byAge()]
  return [
    byKey(
      sql`sorted.key = ${leading.key}`,
      conditions.filter((other) => other !== leading.condition),
    ),
  ]
}

async function directorySearch(_: unknown, args: Args, { db, reader }: Context): Promise<Row[]> {
  if ((args.filters?.length ?? 0) > MAX_FILTERS) throw badInput(`A search has at most ${MAX_FILTERS} filters`)
  const [found] = await reader.list('DirectoryClass', { where: { name_eq: args.className }, limit: 1 })
  if (!found) return []

  const [where, offset, limit] = [args.where ?? {}, args.offset ?? 0, args.limit ?? 100]
  const [first, rest] = partsOf(JSON.parse(found.record as string) as Class, args)
  const rows = await reader.list('DirectoryEntity', { where, offset, limit }, first)
  if (!rest || rows.length === limit) return rows

  async function skipped(): Promise<number> {
    const isShown = whereSql({ viewer: reader.viewer, entity: 'DirectoryEntity', row: 't' }, where)
    const counting = sql<{
      count: number
    }>`select count(*)::integer from directory_entity t ${first!.join} where ${isShown}`
    return (await counting.execute(db)).rows[0]!.count
  }
  const page = { where, offset: rows.length || !offset ? 0 : offset - (await skipped()), limit: limit - rows.length }
  return [...rows, ...(await reader.list('DirectoryEntity', page, rest))]
}

export const directorySearchApi = { typeDefs, resolvers: { Query: { directorySearch } } }
