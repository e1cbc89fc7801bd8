import { createHash } from 'node:crypto'
import { sql, type RawBuilder } from 'kysely'
import type { Hex } from '#protocol/bytes.ts'
import { GROUPS } from '#protocol/chain/pallets/working-group.ts'
import { SetupError } from '#server/service/errors.ts'
import { DIRECTORY_TABLES } from '../directory/tables.ts'
import { entities, entityNames, type EntityName } from '../entities/entities.ts'
import { allPartsOf, columnOf, type Field, type ScalarName } from '../entities/entity.ts'
import { announce } from '../live-updates.ts'
import { SEARCH_TABLES } from '../search/tables.ts'
import { takeTurn } from './locks.ts'
import type { Database, Tables } from './tables.ts'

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

/** Descriptions are no part of the layout: a better sentence does not rebuild the index. */
function commentsFor(name: EntityName): RawBuilder<unknown>[] {
  const { doc, fields } = entities[name]
  const onColumns = Object.entries(fields).flatMap(([key, field]) => {
    const column = columnOf(key, field)
    return field.doc && column && column !== 'id'
      ? sql`comment on column ${sql.id(name, column)} is ${sql.lit(field.doc)}`
      : []
  })
  return [sql`comment on table ${sql.table(name)} is ${sql.lit(doc)}`, ...onColumns]
}

const STATEMENTS = [
  ...entityNames.flatMap(statementsFor),
  ...Object.values(LOOKUP_TABLES)
    .flat()
    .map((text) => sql.raw(text)),
]

/** The tables that follow from the chain. */
export const INDEX_TABLES = [...entityNames, ...Object.keys(LOOKUP_TABLES)]

const textsOf = (db: Database, statements: RawBuilder<unknown>[]): string[] =>
  statements.map((statement) => statement.compile(db).sql)

/** Hundreds of statements as one, which spares as many trips to the database. */
const runAll = (db: Database, statements: RawBuilder<unknown>[]): Promise<unknown> =>
  sql.raw(`do $all$ begin ${textsOf(db, statements).join(';\n')}; end $all$`).execute(db)

export const layoutOf = (db: Database): string =>
  createHash('sha256')
    .update([HANDLERS_VERSION, ...textsOf(db, STATEMENTS)].join('\n'))
    .digest('hex')

/** Keeps out every other writer of the index until the transaction ends. */
export async function holdIndex(tx: Database): Promise<Tables['indexState'] | undefined> {
  await takeTurn(tx, 'layout')
  return tx.selectFrom('indexState').selectAll().forUpdate().executeTakeFirst()
}

/** Replaces the entity tables by empty ones, which the indexer fills again from the first block. */
export async function emptyIndex(tx: Database, genesisHash: Hex): Promise<void> {
  for (const table of (await holdIndex(tx))?.tables ?? []) await sql`drop table ${sql.table(table)}`.execute(tx)
  await runAll(tx, [...STATEMENTS, ...entityNames.flatMap(commentsFor)])
  await tx
    .insertInto('WorkingGroup')
    .values(GROUPS.map((id) => ({ id, name: id, budget: 0n })))
    .execute()
  await tx.deleteFrom('indexState').execute()
  await tx
    .insertInto('indexState')
    .values({ genesisHash, height: -1, layout: layoutOf(tx), tables: INDEX_TABLES })
    .execute()
  await announce(tx, 'emptied')
}

/** Makes sure that the entity tables fit this version and this chain. Tables of another layout are emptied. */
export const prepareIndex = (db: Database, genesisHash: Hex): Promise<void> =>
  db.transaction().execute(async (tx) => {
    const state = await holdIndex(tx)
    if (state && state.genesisHash !== genesisHash) {
      throw new SetupError(
        `The gateway’s database belongs to another chain (genesis ${state.genesisHash}). Give this chain a data folder or a database of its own.`,
      )
    }
    await (state?.layout === layoutOf(tx) ? runAll(tx, entityNames.flatMap(commentsFor)) : emptyIndex(tx, genesisHash))
  })
