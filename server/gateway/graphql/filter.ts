/** Turns `where` and `orderBy` into SQL. Names come from the validated schema; values go in as parameters. */
import { sql, type RawBuilder } from 'kysely'
import type { EntityName } from '../entities/entities.ts'
import { columnOf, type Field } from '../entities/entity.ts'
import { fieldOf, targetOf } from './fields.ts'
import { badInput, QUERY_LIMITS } from './limits.ts'
import { EQUALITY, OPERATORS } from './operators.ts'
import { allOf, visibleTo, type Condition, type Viewer } from './visibility.ts'

export type Where = Record<string, unknown>

export interface Scope {
  viewer: Viewer
  entity: EntityName
  /** The table's alias. Each nested table's is one letter longer, so its length is the depth. */
  row: string
}

function splitKey(key: string): [name: string, suffix: string] {
  const [name = '', ...suffix] = key.split('_')
  return [name, suffix.join('_')]
}

export type ManyField = Field & { kind: 'many' }

/** Whether the row under the alias `row` is in that list of the parent. */
export function isListed({ inverse, through }: ManyField, row: string, parentId: RawBuilder<unknown>): Condition {
  if (!through) return sql`${sql.id(row, `${inverse}Id`)} = ${parentId}`
  return sql`${sql.id(row, 'id')} in (select ${sql.id('link', `${through.to}Id`)} from ${sql.table(through.entity)} link where ${sql.id('link', `${inverse}Id`)} = ${parentId})`
}

/** The rows that a relation leads to and the viewer may see, as the `from … where …` of a subquery. */
function related({ viewer, entity, row }: Scope, name: string): { from: RawBuilder<unknown>; scope: Scope } {
  const field = fieldOf(entity, name)
  if (field.kind !== 'one' && field.kind !== 'many') throw new Error(`${entity}.${name} is not a relation`)
  const scope = { viewer, entity: targetOf(field), row: `${row}r` }
  const link =
    field.kind === 'one'
      ? sql`${sql.id(scope.row, 'id')} = ${sql.id(row, columnOf(name, field)!)}`
      : isListed(field, scope.row, sql.id(row, 'id'))
  return {
    scope,
    from: sql`from ${sql.table(scope.entity)} ${sql.id(scope.row)} where ${link} and ${visibleTo(viewer, scope.entity, scope.row)}`,
  }
}

function relationCondition(scope: Scope, name: string, suffix: string, value: unknown): Condition {
  const { from, scope: inner } = related(scope, name)
  if (suffix === 'isNull') return sql`${sql.raw(value ? 'not' : '')} exists (select ${from})`
  const matches = conditionOf(inner, value as Where)
  if (suffix === 'every') return sql`not exists (select ${from} and (${matches}) is not true)`
  return sql`${sql.raw(suffix === 'none' ? 'not' : '')} exists (select ${from} and ${matches})`
}

/** Orion nests a union's filter under its name; the query node takes the same, untyped, as `<name>_json`. */
function unionCondition(column: RawBuilder<unknown>, where: Where): Condition {
  const conditions = Object.entries(where).map(([key, value]) => {
    const [name, suffix] = splitKey(key)
    const operator = name === 'isTypeOf' && Object.hasOwn(EQUALITY, suffix) ? EQUALITY[suffix] : undefined
    if (!operator) throw badInput(`A union is filtered by isTypeOf_eq or isTypeOf_in, not by ${key}`)
    const fits = {
      value: typeof value === 'string',
      list: Array.isArray(value) && value.every((item) => typeof item === 'string'),
      boolean: typeof value === 'boolean',
    }
    if (!fits[operator.takes]) throw badInput(`${key} does not take ${JSON.stringify(value)}`)
    return operator.condition(sql`${column} ->> 'isTypeOf'`, value)
  })
  return allOf(conditions)
}

function termCondition(scope: Scope, key: string, value: unknown): Condition {
  if (key === 'AND' || key === 'OR' || key === 'NOT') {
    const parts = (value as Where[]).map((where) => conditionOf(scope, where))
    if (key === 'AND' || !parts.length) return allOf(parts)
    const any = sql<boolean>`(${sql.join(parts, sql`) or (`)})`
    return key === 'OR' ? any : sql`(${any}) is not true`
  }
  const [name, suffix] = splitKey(key)
  const field = fieldOf(scope.entity, name)
  const column = sql.id(scope.row, name)
  if (field.kind === 'one' || field.kind === 'many') return relationCondition(scope, name, suffix, value)
  if (field.kind === 'union' && suffix !== 'isNull') return unionCondition(column, value as Where)
  return (field.kind === 'scalar' ? OPERATORS[field.type] : EQUALITY)[suffix]!.condition(column, value)
}

const conditionOf = (scope: Scope, where: Where): Condition =>
  allOf(
    Object.entries(where).flatMap(([key, value]) =>
      value === null || value === undefined ? [] : termCondition(scope, key, value),
    ),
  )

function ensureReasonable(where: Where): void {
  let terms = 0
  function visit(value: unknown, depth: number): void {
    if (typeof value === 'string' && value.includes('\0'))
      throw badInput('A filter cannot contain the character U+0000')
    if (typeof value !== 'object' || value === null || value instanceof Date) return
    if (depth > QUERY_LIMITS.filterDepth) throw badInput(`A filter nests at most ${QUERY_LIMITS.filterDepth} deep`)
    if (!Array.isArray(value)) terms += Math.max(Object.keys(value).length, 1)
    if (terms > QUERY_LIMITS.filterTerms) throw badInput(`A filter has at most ${QUERY_LIMITS.filterTerms} terms`)
    for (const item of Object.values(value))
      visit(item, Array.isArray(value) && !Array.isArray(item) ? depth : depth + 1)
  }
  visit(where, 1)
}

/** The rows that match the filter and that the viewer may see. */
export function whereSql(scope: Scope, where: Where): Condition {
  ensureReasonable(where)
  return allOf([visibleTo(scope.viewer, scope.entity, scope.row), conditionOf(scope, where)])
}

/** Takes keys such as `createdAt_DESC` and `channel_title_ASC`. Ties go by arrival, in the last key's direction. */
export function orderSql(scope: Scope, orderBy: string[]): RawBuilder<unknown> {
  const directionOf = (key = ''): RawBuilder<unknown> => sql.raw(key.endsWith('_DESC') ? 'desc' : 'asc')
  const terms = [...new Set(orderBy)].map((key) => {
    const [name = '', nested] = key.split('_').slice(0, -1)
    if (!nested) return sql`${sql.id(scope.row, name)} ${directionOf(key)}`
    const { from, scope: inner } = related(scope, name)
    return sql`(select ${sql.id(inner.row, nested)} ${from}) ${directionOf(key)}`
  })
  return sql.join([...terms, sql`${sql.id(scope.row, 'seq')} ${directionOf(orderBy.at(-1))}`])
}
