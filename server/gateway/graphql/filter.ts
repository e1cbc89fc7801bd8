/** Turns `where` and `orderBy` into SQL. Names come from the validated schema; values go in as parameters. */
import { sql, type RawBuilder } from 'kysely'
import { SQL_TYPES } from '../db/index-tables.ts'
import type { EntityName } from '../entities/entities.ts'
import { allPartsOf, columnOf, type Field } from '../entities/entity.ts'
import { fieldOf, targetOf } from './fields.ts'
import { badInput, ensureNoNul, QUERY_LIMITS } from './limits.ts'
import { EQUALITY, OPERATORS } from './operators.ts'
import { allOf, columnFor, isShownWith, visibleTo, type Condition, type Viewer } from './visibility.ts'

export type Where = Record<string, unknown>

export interface Scope {
  viewer: Viewer
  entity: EntityName
  /** The table's alias. Each nested table's is one letter longer, so its length is the depth. */
  row: string
}

export function splitKey(key: string): [name: string, suffix: string] {
  const [name = '', ...suffix] = key.split('_')
  return [name, suffix.join('_')]
}

export type ManyField = Field & { kind: 'many' }

/** Whether the row under the alias `row` is in that list of the parent. */
export function isListed({ inverse, through }: ManyField, row: string, parentId: RawBuilder<unknown>): Condition {
  if (!through) return sql`${sql.id(row, `${inverse}Id`)} = ${parentId}`
  return sql`${sql.id(row, 'id')} in (select ${sql.id('link', `${through.to}Id`)} from ${sql.table(through.entity)} link where ${sql.id('link', `${inverse}Id`)} = ${parentId})`
}

/** A field of a row or a part of a union, with the SQL that reads it. A to-many relation reads the row's id. */
interface Operand {
  field: Field
  column: RawBuilder<unknown>
  /** The scope's row is one that the viewer sees, so what this leads to needs no check. */
  isShown?: boolean
}

function operandOf({ viewer, entity, row }: Scope, name: string): Operand {
  const field = fieldOf(entity, name)
  return {
    field,
    column: columnFor(viewer, entity, row, columnOf(name, field) ?? 'id'),
    isShown: isShownWith(entity, name),
  }
}

function partOf(union: RawBuilder<unknown>, name: string, field: Field): Operand {
  if (field.kind === 'union') return { field, column: sql`nullif(${union} -> ${sql.lit(name)}, 'null')` }
  const text = sql`(${union} ->> ${sql.lit(name)})`
  return { field, column: field.kind === 'scalar' ? sql`${text}::${sql.raw(SQL_TYPES[field.type])}` : text }
}

/** The rows that a relation leads to and the viewer may see, as the `from … where …` of a subquery. */
function related(
  { viewer, row }: Scope,
  { field, column, isShown }: Operand,
): { from: RawBuilder<unknown>; scope: Scope } {
  if (field.kind !== 'one' && field.kind !== 'many') throw new Error('Not a relation')
  const scope = { viewer, entity: targetOf(field), row: `${row}r` }
  const link = field.kind === 'one' ? sql`${sql.id(scope.row, 'id')} = ${column}` : isListed(field, scope.row, column)
  return {
    scope,
    from: sql`from ${sql.table(scope.entity)} ${sql.id(scope.row)} where ${link} and ${isShown ? sql`true` : visibleTo(viewer, scope.entity, scope.row)}`,
  }
}

function relationCondition(scope: Scope, operand: Operand, suffix: string, value: unknown): Condition {
  const { from, scope: inner } = related(scope, operand)
  if (suffix === 'isNull') return sql`${sql.raw(value ? 'not' : '')} exists (select ${from})`
  const matches = conditionOf(inner, value as Where)
  if (suffix === 'every') return sql`not exists (select ${from} and (${matches}) is not true)`
  return sql`${sql.raw(suffix === 'none' ? 'not' : '')} exists (select ${from} and ${matches})`
}

/** This is all that the query node's untyped `<name>_json` may hold, so nothing has been validated yet. */
function variantCondition(column: RawBuilder<unknown>, key: string, value: unknown): Condition {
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
}

function operandCondition(scope: Scope, operand: Operand, suffix: string, value: unknown): Condition {
  const { field, column } = operand
  if (field.kind === 'one' || field.kind === 'many') return relationCondition(scope, operand, suffix, value)
  if (field.kind !== 'union' || suffix === 'isNull')
    return (field.kind === 'scalar' ? OPERATORS[field.type] : EQUALITY)[suffix]!.condition(column, value)

  const parts = allPartsOf(field.variants)
  return allTerms(value as Where, (key, term) => {
    const [name, partSuffix] = splitKey(key)
    const part = suffix === 'json' ? undefined : parts.get(name)
    return part
      ? operandCondition(scope, partOf(column, name, part), partSuffix, term)
      : variantCondition(column, key, term)
  })
}

function termCondition(scope: Scope, key: string, value: unknown): Condition {
  if (key === 'AND' || key === 'OR' || key === 'NOT') {
    const parts = (value as Where[]).map((where) => conditionOf(scope, where))
    if (key === 'AND' || !parts.length) return allOf(parts)
    const any = sql<boolean>`(${sql.join(parts, sql`) or (`)})`
    return key === 'OR' ? any : sql`(${any}) is not true`
  }
  const [name, suffix] = splitKey(key)
  return operandCondition(scope, operandOf(scope, name), suffix, value)
}

/** A term whose value is null is no term. */
const allTerms = (where: Where, condition: (key: string, value: unknown) => Condition): Condition =>
  allOf(
    Object.entries(where).flatMap(([key, value]) =>
      value === null || value === undefined ? [] : condition(key, value),
    ),
  )

const conditionOf = (scope: Scope, where: Where): Condition =>
  allTerms(where, (key, value) => termCondition(scope, key, value))

export function ensureReasonable(where: Where): void {
  let terms = 0
  function visit(value: unknown, depth: number): void {
    if (typeof value === 'string') ensureNoNul(value)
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
    if (!nested) return sql`${operandOf(scope, name).column} ${directionOf(key)}`
    const { from, scope: inner } = related(scope, operandOf(scope, name))
    return sql`(select ${operandOf(inner, nested).column} ${from}) ${directionOf(key)}`
  })
  return sql.join([...terms, sql`${sql.id(scope.row, 'seq')} ${directionOf(orderBy.at(-1))}`])
}
