import { createHash } from 'node:crypto'
import { sql, type RawBuilder } from 'kysely'
import type { Hex } from '#protocol/bytes.ts'
import { GROUPS } from '#protocol/chain/pallets/working-group.ts'
import { SetupError } from '#server/service/errors.ts'
import { DIRECTORY_TABLES } from '../directory/tables.ts'
import { entities, entityNames, type EntityName } from '../entities/entities.ts'
import { allPartsOf, columnOf, type Field, type ScalarName } from '../entities/entity.ts'
import { SEARCH_TABLES } from '../search/tables.ts'
import { takeTurn } from './locks.ts'
import type { Database } from './tables.ts'

/** Raise this when a handler changes what it would have written for past blocks. */
const HANDLERS_VERSION = 1

/** Part of the index, but not entities. */
const LOOKUP_TABLES = { ...SEARCH_TABLES, ...DIRECTORY_TABLES }

export const SQL_TYPES: Record<ScalarName, string> = {
  String: 'text',
  Int: 'integer',
  BigInt: 'numeric',
  Boolean: 'boolean',
  DateTime: 'timestamptz',
  '[String!]': 'text[]',
}

function columnDefinition(column: string, field: Field): RawBuilder<unknown> {
  const type = field.kind === 'scalar' ? SQL_TYPES[field.type] : field.kind === 'union' ? 'jsonb' : 'text'
  const initial =
    field.kind === 'scalar' && field.initial !== undefined ? sql`default ${sql.lit(field.initial)}` : sql``
  return sql`${sql.id(column)} ${sql.raw(type)} ${sql.raw(field.nullable ? '' : 'not null')} ${initial}`
}

function indexOf(table: RawBuilder<unknown>, column: string, field: Field, isDated: boolean): RawBuilder<unknown>[] {
  if (field.kind === 'one' && field.sortedBy)
    return [sql`create index on ${table} (${sql.id(column)}, ${sql.id(field.sortedBy)}, seq)`]
  if (field.kind === 'one')
    return [sql`create index on ${table} (${sql.id(column)}, ${sql.raw(isDated ? 'created_at,' : '')} seq)`]
  if (field.kind === 'union') {
    return [...allPartsOf(field.variants)].flatMap(([name, part]) =>
      part.kind === 'one' ? sql`create index on ${table} ((${sql.id(column)} ->> ${sql.lit(name)}))` : [],
    )
  }
  if (field.kind !== 'scalar' || !field.indexed) return []
  // Text from the chain can be of any length, and only a hash index takes that.
  return [
    field.type === 'String'
      ? sql`create index on ${table} using hash (${sql.id(column)})`
      : sql`create index on ${table} (${sql.id(column)}, seq)`,
  ]
}

/** `seq` is the order of arrival, which settles ties in every ordering. There are no foreign keys: the chain is the judge. */
function statementsFor(name: EntityName): RawBuilder<unknown>[] {
  const { fields } = entities[name]
  const table = sql.table(name)
  const stored = Object.entries(fields).flatMap(([key, field]) => {
    const column = columnOf(key, field)
    return column && column !== 'id' ? { column, field } : []
  })
  const columns = [
    sql`id text primary key`,
    sql`seq bigint generated always as identity`,
    ...stored.map(({ column, field }) => columnDefinition(column, field)),
  ]
  return [
    sql`create table ${table} (${sql.join(columns)})`,
    ...stored.flatMap(({ column, field }) => indexOf(table, column, field, 'createdAt' in fields)),
  ]
}

/**
 * Makes sure that the entity tables fit this version and this chain, and returns the height they have reached.
 * Tables of another layout are replaced by empty ones, which the indexer fills again from the first block.
 */
export async function prepareIndex(db: Database, genesisHash: Hex): Promise<number> {
  const statements = [
    ...entityNames.flatMap(statementsFor),
    ...Object.values(LOOKUP_TABLES)
      .flat()
      .map((text) => sql.raw(text)),
  ]
  const tables = [...entityNames, ...Object.keys(LOOKUP_TABLES)]
  const layout = createHash('sha256')
    .update([HANDLERS_VERSION, ...statements.map((statement) => statement.compile(db).sql)].join('\n'))
    .digest('hex')

  return db.transaction().execute(async (tx) => {
    await takeTurn(tx, 'layout')
    const state = await tx.selectFrom('indexState').selectAll().executeTakeFirst()
    if (state && state.genesisHash !== genesisHash) {
      throw new SetupError(
        `The gateway’s database belongs to another chain (genesis ${state.genesisHash}). Give it a data folder of its own.`,
      )
    }
    if (state?.layout === layout) return state.height

    for (const table of state?.tables ?? []) await sql`drop table ${sql.table(table)}`.execute(tx)
    for (const statement of statements) await statement.execute(tx)
    await tx
      .insertInto('WorkingGroup')
      .values(GROUPS.map((id) => ({ id, name: id, budget: 0n })))
      .execute()
    await tx.deleteFrom('indexState').execute()
    await tx.insertInto('indexState').values({ genesisHash, height: -1, layout, tables }).execute()
    return -1
  })
}
