/** Turns filters on properties into conditions on an entity's row, which stands in the query as `t`. */
import { sql, type RawBuilder } from 'kysely'
import { isInteger, isLink, type Class, type Property } from '#protocol/directory/model.ts'
import { parseId } from '#protocol/ids.ts'
import { matchesPrefixes, termsOf } from '#protocol/search.ts'
import { badInput, ensureNoNul } from '../graphql/limits.ts'
import type { Condition } from '../graphql/visibility.ts'
import { LAST, propertyPrefix, valueKey, wordKey } from './keys.ts'

export type Filter = { property: string } & Record<string, string | boolean | null>

export interface Term {
  condition: Condition
  /** For a term that holds exactly where the entity has this key. Its entities can be read in order from the index. */
  key?: string
}

const COMPARISONS: Record<string, string> = { gt: '>', gte: '>=', lt: '<', lte: '<=' }

export const hasKey = (test: RawBuilder<unknown>): Condition =>
  sql`exists (select from directory_key k where k.entity = t.number and ${test})`

export const beginsWith = (prefix: string, key = sql`k.key`): RawBuilder<unknown> =>
  sql`${key} >= ${prefix} and ${key} < ${prefix + LAST}`

export function propertyNamed({ name: className, properties }: Class, name: string): [number, Property] {
  const at = properties.findIndex((property) => property.name === name)
  if (at < 0) throw badInput(`${className} has no property named “${name}”`)
  return [at, properties[at]!]
}

function textTerm(at: number, keyOf: (item: string) => string, operator: string, text: string): Term {
  const some = (test: RawBuilder<unknown>): Condition =>
    sql`exists (select from json_array_elements_text(t.record::json -> 'values' -> ${String(at)}::text) item where ${test})`
  const escaped = text.replace(/[\\%_]/g, '\\$&')
  if (operator === 'eq')
    return { condition: sql`${hasKey(sql`k.key = ${keyOf(text)}`)} and ${some(sql`item = ${text}`)}` }
  if (operator === 'contains') {
    // Looking at the record as text first spares parsing most of them.
    const inRecord = `%${JSON.stringify(text)
      .slice(1, -1)
      .replace(/[\\%_]/g, '\\$&')}%`
    return { condition: sql`t.record ilike ${inRecord} and ${some(sql`item ilike ${`%${escaped}%`}`)}` }
  }
  const [isWhole, begins] = [keyOf(text) !== keyOf(`${text}.`), hasKey(beginsWith(keyOf(text)))]
  return { condition: isWhole ? begins : sql`${begins} and ${some(sql`item ilike ${`${escaped}%`}`)}` }
}

function termsFor(owner: Class, { property: name, ...filter }: Filter): Term[] {
  const [at, { type }] = propertyNamed(owner, name)
  const [prefix, keyOf] = [propertyPrefix(owner.id, at), (item: string) => valueKey(owner.id, at, type, item)]
  const kind = isInteger(type) ? 'number' : isLink(type) ? 'id' : type.toLowerCase()
  const [terms, bounds] = [[] as Term[], [] as RawBuilder<unknown>[]]

  for (const [field, given] of Object.entries(filter)) {
    if (given === null) continue
    const [[takes, operator = ''], item] = [field.split('_'), String(given)]
    ensureNoNul(item)
    if (field === 'isNull') terms.push({ condition: sql`${sql.raw(given ? 'not' : '')} ${hasKey(beginsWith(prefix))}` })
    else if (takes !== kind)
      throw badInput(`“${name}” is of the type ${type}, so it is filtered by ${kind}_…, not ${field}`)
    else if (kind === 'id' && parseId(item) === null) terms.push({ condition: sql`false` })
    else if (kind === 'text') terms.push(textTerm(at, keyOf, operator, item))
    else if (operator === 'eq') terms.push({ condition: hasKey(sql`k.key = ${keyOf(item)}`), key: keyOf(item) })
    else bounds.push(sql`k.key ${sql.raw(COMPARISONS[operator]!)} ${keyOf(item)}`)
  }
  if (bounds.length) terms.push({ condition: hasKey(sql.join([beginsWith(prefix), ...bounds], sql` and `)) })
  return terms
}

export const termsOfSearch = (owner: Class, filters: Filter[], text: string): Term[] => [
  ...filters.flatMap((filter) => termsFor(owner, filter)),
  ...termsOf(text).map((term) => {
    const key = wordKey(owner.id, term)
    return { condition: hasKey(matchesPrefixes(term) ? beginsWith(key) : sql`k.key = ${key}`) }
  }),
]
