/** The filters that a field offers, by the suffix after its name. They are Orion's, which include the query node's. */
import { sql, type RawBuilder } from 'kysely'
import type { ScalarName } from '../entities/entity.ts'
import type { Condition } from './visibility.ts'

export interface Operator {
  /** What it compares with: one value of the field's type, a list of them, or a boolean. */
  takes: 'value' | 'list' | 'boolean'
  condition: (column: RawBuilder<unknown>, value: unknown) => Condition
}

/** A flag stands in the statement itself, so that a plan that is kept for it knows how many rows pass. */
const compare = (operator: string): Operator => ({
  takes: 'value',
  condition: (column, value) =>
    sql`${column} ${sql.raw(operator)} ${typeof value === 'boolean' ? sql.lit(value) : value}`,
})

const like = (operator: string, before: string, after: string): Operator => ({
  takes: 'value',
  condition: (column, text) =>
    compare(operator).condition(column, before + (text as string).replace(/[\\%_]/g, '\\$&') + after),
})

const negated = ({ takes, condition }: Operator): Operator => ({
  takes,
  condition: (column, value) => sql`(${condition(column, value)}) is not true`,
})

const withNegations = (operators: Record<string, Operator>): Record<string, Operator> => ({
  ...operators,
  ...Object.fromEntries(Object.entries(operators).map(([suffix, operator]) => [`not_${suffix}`, negated(operator)])),
})

export const IS_NULL: Operator = {
  takes: 'boolean',
  condition: (column, isNull) => sql`${column} is ${sql.raw(isNull ? '' : 'not')} null`,
}

export const EQUALITY: Record<string, Operator> = {
  ...withNegations({
    eq: compare('='),
    in: { takes: 'list', condition: (column, values) => sql`${column} = any(${values})` },
  }),
  isNull: IS_NULL,
}

const ORDER = { ...EQUALITY, gt: compare('>'), gte: compare('>='), lt: compare('<'), lte: compare('<=') }

const TEXT = {
  ...ORDER,
  ...withNegations({
    contains: like('like', '%', '%'),
    containsInsensitive: like('ilike', '%', '%'),
    startsWith: like('like', '', '%'),
    endsWith: like('like', '%', ''),
  }),
}

const ARRAY = {
  containsAll: compare('@>'),
  containsAny: compare('&&'),
  containsNone: negated(compare('&&')),
  isNull: IS_NULL,
}

export const OPERATORS: Record<ScalarName, Record<string, Operator>> = {
  String: TEXT,
  Int: ORDER,
  BigInt: ORDER,
  DateTime: ORDER,
  Boolean: EQUALITY,
  '[String!]': ARRAY,
}
