/** One entity's rows as a transaction has read and written them, and the writes that the database has yet to get. */
import { sql, type Kysely } from 'kysely'
import type { Database } from '../db/tables.ts'
import { entities, type EntityName } from '../entities/entities.ts'
import { columnOf } from '../entities/entity.ts'

export type Row = Record<string, unknown>

/** Kysely cannot check a query on a table that is a type parameter; the signatures in `rows.ts` do. */
export const untyped = (db: Database) => db as unknown as Kysely<Record<string, Row>>

export const inSnakeCase = (name: string): string => name.replace(/(?<!^)[A-Z]/g, '_$&').toLowerCase()

/** What a row has where it is given nothing, by column. */
function defaultsOf(entity: EntityName): Row {
  const defaults = Object.entries(entities[entity].fields).map(([name, field]) => [
    columnOf(name, field) ?? 'id',
    field.kind === 'scalar' && field.initial !== undefined
      ? field.type === 'BigInt'
        ? String(field.initial)
        : field.initial
      : null,
  ])
  return { id: null, ...Object.fromEntries(defaults) } as Row
}

/** As the database would give them back: a big number is text, and undefined is no value at all. */
const asStored = (values: object): Row =>
  Object.fromEntries(
    Object.entries(values).flatMap(([column, value]) =>
      value === undefined ? [] : [[column, typeof value === 'bigint' ? String(value) : value]],
    ),
  )

const plus = (value: unknown, amount: bigint): unknown =>
  typeof value === 'number' ? value + Number(amount) : value === null ? null : String(BigInt(value as string) + amount)

export class RowBuffer {
  readonly #tx: Database
  readonly #entity: EntityName
  readonly #defaults: Row
  /** Undefined for a row that is known not to exist. */
  readonly #known = new Map<string, Row | undefined>()
  readonly #added = new Map<string, Row>()
  /** Added rows that have since been read or changed, on the assumption that they are new. */
  readonly #reliedOn = new Set<string>()
  /** Sums stay sums, since callers add to some counters too. */
  readonly #changed = new Map<string, { values: Row; amounts: Map<string, bigint> }>()

  constructor(tx: Database, entity: EntityName) {
    this.#tx = tx
    this.#entity = entity
    this.#defaults = defaultsOf(entity)
  }

  async find(id: string): Promise<Row | undefined> {
    if (!this.#known.has(id)) {
      if (this.#changed.has(id)) await this.flush()
      this.#known.set(
        id,
        await untyped(this.#tx).selectFrom(this.#entity).selectAll().where('id', '=', id).executeTakeFirst(),
      )
    }
    if (this.#added.has(id)) this.#reliedOn.add(id)
    const row = this.#known.get(id)
    return row && { ...row }
  }

  async insert(values: { id: string }): Promise<void> {
    if (this.#known.get(values.id)) return
    if (this.#changed.has(values.id)) await this.flush()
    const row = { ...this.#defaults, ...asStored(values) }
    this.#known.set(values.id, row)
    this.#added.set(values.id, row)
  }

  update(id: string, changes: object): void {
    const [values, pending] = [asStored(changes), this.#pendingFor(id)]
    Object.assign(this.#known.get(id) ?? {}, values)
    if (!pending) return
    Object.assign(pending.values, values)
    for (const column of Object.keys(values)) pending.amounts.delete(column)
  }

  add(id: string, column: string, amount: bigint): void {
    const [row, pending] = [this.#known.get(id), this.#pendingFor(id)]
    if (row) row[column] = plus(row[column], amount)
    if (pending && column in pending.values) pending.values[column] = plus(pending.values[column], amount)
    else pending?.amounts.set(column, (pending.amounts.get(column) ?? 0n) + amount)
  }

  /** For when a statement has changed the table behind this buffer's back. Flush first. */
  forget(): void {
    this.#known.clear()
  }

  async flush(): Promise<void> {
    const [added, changed, reliedOn] = [[...this.#added.values()], [...this.#changed], new Set(this.#reliedOn)]
    for (const pending of [this.#added, this.#changed, this.#reliedOn]) pending.clear()
    for (const id of added.length ? await this.#insertAll(added) : []) {
      if (reliedOn.has(id)) throw new Error(`${this.#entity} ${id} was taken to be new, and is not`)
      this.#known.delete(id)
    }
    for (const [id, { values, amounts }] of changed) {
      const sums = [...amounts].map(([column, amount]) => [column, sql`${sql.ref(column)} + ${amount}`] as const)
      const changes = { ...values, ...Object.fromEntries(sums) }
      await untyped(this.#tx).updateTable(this.#entity).set(changes).where('id', '=', id).execute()
    }
  }

  /** None for a row that is yet to be inserted, which takes its changes along. */
  #pendingFor(id: string): { values: Row; amounts: Map<string, bigint> } | undefined {
    if (this.#added.has(id)) return void this.#reliedOn.add(id)
    if (!this.#changed.has(id)) this.#changed.set(id, { values: {}, amounts: new Map() })
    return this.#changed.get(id)
  }

  /** Returns the ids that were there already. */
  async #insertAll(rows: Row[]): Promise<string[]> {
    const names = Object.keys(this.#defaults).map((column) => [inSnakeCase(column), column] as const)
    const json = JSON.stringify(
      rows.map((row) => Object.fromEntries(names.map(([name, column]) => [name, row[column]]))),
    )
    const [table, columns] = [sql.table(this.#entity), sql.raw(names.map(([name]) => `"${name}"`).join())]
    const inserted = await sql<{ id: string }>`insert into ${table} (${columns})
      select ${columns} from jsonb_populate_recordset(null::${table}, ${json}::text::jsonb)
      on conflict do nothing returning id`.execute(this.#tx)
    const isNew = new Set(inserted.rows.map(({ id }) => id))
    return rows.flatMap(({ id }) => (isNew.has(id as string) ? [] : (id as string)))
  }
}
