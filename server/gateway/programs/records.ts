/** Reads and writes records, each after a look at the rules. Names come from the validated schema. */
import { sql, type RawBuilder } from 'kysely'
import type { Database } from '../db/tables.ts'
import type { ScalarName } from '../entities/entity.ts'
import type { Context } from '../graphql/context.ts'
import { ensureReasonable, splitKey, type Where } from '../graphql/filter.ts'
import { badInput, ensureBetween, ensureNoNul, QUERY_LIMITS } from '../graphql/limits.ts'
import { OPERATORS } from '../graphql/operators.ts'
import { allOf, type Condition } from '../graphql/visibility.ts'
import type { Page } from '../operator/input.ts'
import { RECORD_TYPES, type RecordType, type Values } from './record-types.ts'
import { ensureAllowed } from './rules.ts'

export const scalarOf = (type: RecordType, field: string): ScalarName =>
  type.fields[field]!.replace(/!$/, '') as ScalarName

/** The one column of the SQL type `date` would otherwise be read in the server's time zone. */
const columnOf = (field: string): RawBuilder<unknown> =>
  field === 'day' ? sql`(day::timestamp at time zone 'utc')` : sql.id(field)

/** A term whose value is null is no term. */
function filterOf(type: RecordType, where: Where): { fields: string[]; condition: Condition } {
  ensureReasonable(where)
  const terms = Object.entries(where).flatMap(([key, value]) =>
    value === null ? [] : [[...splitKey(key), value] as const],
  )
  return {
    fields: terms.map(([field]) => field),
    condition: allOf(
      terms.map(([field, suffix, value]) =>
        OPERATORS[scalarOf(type, field)][suffix]!.condition(columnOf(field), value),
      ),
    ),
  }
}

export interface ListArgs extends Page {
  where?: Where | null
  orderBy?: string[] | null
}

/** Ties go by the fields that are asked for, since even the order of a key would tell something about it. */
export async function readRecords(context: Context, name: string, asked: string[], args: ListArgs): Promise<Values[]> {
  const type = RECORD_TYPES[name]!
  const { fields, condition } = filterOf(type, args.where ?? {})
  const keys = (args.orderBy ?? []).map(splitKey)
  await ensureAllowed(context, name, { READ: [...asked, ...fields, ...keys.map(([field]) => field)] })
  if (args.offset < 0) throw badInput('An offset cannot be negative')

  const columns = asked.map((field) => sql`${columnOf(field)} as ${sql.id(field)}`)
  const order = [...new Map(keys).entries(), ...asked.map((field) => [field, 'ASC'] as const)].map(
    ([field, direction]) => sql`${sql.id(field)} ${sql.raw(direction === 'DESC' ? 'desc' : 'asc')}`,
  )
  const { rows } = await sql<Values>`select ${sql.join(columns)} from ${sql.table(type.table)} where ${condition}
    ${order.length ? sql`order by ${sql.join(order)}` : sql``}
    offset ${args.offset} limit ${ensureBetween('limit', args.limit, 0, QUERY_LIMITS.pageSize)}`.execute(context.db)
  return context.reader.counted(rows)
}

function ensureFit(type: RecordType, data: Values): void {
  ensureNoNul(...Object.values(data).filter((value) => typeof value === 'string'))
  const emptied = Object.keys(data).find((field) => data[field] === null && type.fields[field]!.endsWith('!'))
  if (emptied) throw badInput(`${emptied} cannot be null`)
}

export async function createRecord(context: Context, name: string, data: Values): Promise<boolean> {
  const type = RECORD_TYPES[name]!
  await ensureAllowed(context, name, { CREATE: Object.keys(data) })
  ensureFit(type, data)
  await type.create!.run(data as never, context)
  return true
}

const assignments = (values: Values): RawBuilder<boolean>[] =>
  Object.entries(values).map(([field, value]) => sql`${sql.id(field)} = ${value}`)

/** Changes all the rows that match, or none. Returns how many. */
async function changeEach(
  context: Context,
  name: string,
  where: Where,
  needs: Parameters<typeof ensureAllowed>[2],
  change: (tx: Database, key: Values) => Promise<unknown>,
): Promise<number> {
  const type = RECORD_TYPES[name]!
  const { fields, condition } = filterOf(type, where)
  await ensureAllowed(context, name, { ...needs, ...(fields.length && { READ: fields }) })
  if (!fields.length) throw badInput('A change needs a filter with at least one term that is not null')
  return context.db.transaction().execute(async (tx) => {
    const key = sql.join(type.key.map((field) => sql.id(field)))
    const { rows } = await sql<Values>`select ${key} from ${sql.table(type.table)} where ${condition}
      order by ${key} limit ${QUERY_LIMITS.pageSize + 1} for update`.execute(tx)
    if (rows.length > QUERY_LIMITS.pageSize)
      throw badInput(`At most ${QUERY_LIMITS.pageSize} records are changed at once; narrow the filter`)
    for (const row of rows) await change(tx, row)
    return rows.length
  })
}

export function updateRecords(context: Context, name: string, where: Where, data: Values): Promise<number> {
  const type = RECORD_TYPES[name]!
  const { check, run } = type.update!
  if (!Object.keys(data).length) throw badInput('data names no field to change')
  ensureFit(type, data)
  const changes = sql.join(assignments(check?.(data as never) ?? data))
  return changeEach(context, name, where, { UPDATE: Object.keys(data) }, (tx, key) =>
    run
      ? run(tx, key as never, data as never)
      : sql`update ${sql.table(type.table)} set ${changes} where ${allOf(assignments(key))}`.execute(tx),
  )
}

export function deleteRecords(context: Context, name: string, where: Where): Promise<number> {
  const type = RECORD_TYPES[name]!
  return changeEach(context, name, where, { DELETE: type.key }, (tx, key) =>
    typeof type.delete === 'function'
      ? type.delete(tx, key as never)
      : sql`delete from ${sql.table(type.table)} where ${allOf(assignments(key))}`.execute(tx),
  )
}
