import { setImmediate as nextTurn } from 'node:timers/promises'
import DataLoader from 'dataloader'
import { sql, type RawBuilder } from 'kysely'
import type { Database } from '../db/tables.ts'
import type { EntityName } from '../entities/entities.ts'
import { targetOf } from './fields.ts'
import { isListed, orderSql, whereSql, type ManyField, type Where } from './filter.ts'
import { badInput, QUERY_LIMITS } from './limits.ts'
import { columnsFor, type Condition, type Viewer } from './visibility.ts'

export type Row = { id: string } & Record<string, unknown>

export interface ListArgs {
  where?: Where | null
  orderBy?: string[] | null
  offset?: number | null
  limit?: number | null
}

/** Narrows a list, whose table is `t`, and says which of its rows come first when no order is asked for. */
export interface Ranking {
  join: RawBuilder<unknown>
  best: RawBuilder<unknown>
}

/** Reads entities for one request and one viewer. Lookups at the same depth share a query. */
export class Reader {
  readonly viewer: Viewer
  readonly #db: Database
  readonly #loaders = new Map<string, DataLoader<string, unknown>>()
  readonly #reads: Promise<unknown>[] = []
  #rowsLeft = QUERY_LIMITS.rows
  #readsLeft = QUERY_LIMITS.reads

  constructor(db: Database, viewer: Viewer) {
    this.#db = db
    this.viewer = viewer
  }

  async list(entity: EntityName, args: ListArgs, ranking?: Ranking): Promise<Row[]> {
    return this.counted(await this.#run(this.#select(entity, args, sql`true`, ranking)))
  }

  async count(entity: EntityName, where?: Where | null): Promise<number> {
    const condition = whereSql({ viewer: this.viewer, entity, row: 't' }, where ?? {})
    const [total] = await this.#run(
      sql`select count(*)::integer as count from ${sql.table(entity)} t where ${condition}`,
    )
    return total!.count as number
  }

  byId(entity: EntityName, id: string): Promise<Row | null> {
    if (id.includes('\0')) return Promise.resolve(null)
    return this.batched(entity, id, async (ids) => {
      const rows = await this.#run(
        sql`select ${columnsFor(this.viewer, entity, 't')} from ${sql.table(entity)} t where ${whereSql({ viewer: this.viewer, entity, row: 't' }, { id_in: ids })}`,
      )
      const byId = new Map(rows.map((row) => [row.id, row]))
      return ids.map((id) => byId.get(id) ?? null)
    })
  }

  /** The rows in one of the parent's lists. The limit and offset apply to each parent. */
  async children(field: ManyField, parentId: string, args: ListArgs): Promise<Row[]> {
    const rows = await this.batched(JSON.stringify([field, args]), parentId, async (ids) => {
      const page = this.#select(targetOf(field), args, isListed(field, 't', sql`parent.id`))
      // One row over the budget is enough to refuse the request.
      const all = await this.#run(
        sql`select page.*, parent.id as listed_by from unnest(${ids}::text[]) parent (id), lateral (${page}) page limit ${sql.lit(QUERY_LIMITS.rows + 1)}`,
      )
      const byParent = new Map(ids.map((id) => [id, [] as Row[]]))
      for (const row of all) byParent.get(row.listedBy as string)!.push(row)
      return [...byParent.values()]
    })
    return this.counted(rows)
  }

  /** Gathers the ids asked for under one key, and loads them together. `load` answers in the same order. */
  batched<T>(key: string, id: string, load: (ids: readonly string[]) => Promise<T[]>): Promise<T> {
    if (!this.#loaders.has(key))
      this.#loaders.set(key, new DataLoader(load, { batchScheduleFn: (start) => void this.#lull().then(start) }))
    return this.#loaders.get(key)!.load(id) as Promise<T>
  }

  /** Lists inside lists multiply, so the whole answer has a budget. */
  counted<T>(rows: T[]): T[] {
    this.#rowsLeft -= rows.length
    if (this.#rowsLeft < 0)
      throw badInput(`An answer holds at most ${QUERY_LIMITS.rows} list items; ask for smaller pages`)
    return rows
  }

  /** Reads that are under way will want the same relations, and one statement for all is cheaper than one for each. */
  async #lull(): Promise<void> {
    await nextTurn()
    await Promise.allSettled(this.#reads)
    await nextTurn()
  }

  #select(
    entity: EntityName,
    { where, orderBy, offset, limit }: ListArgs,
    link: Condition,
    ranking?: Ranking,
  ): RawBuilder<unknown> {
    const scope = { viewer: this.viewer, entity, row: 't' }
    const size = limit ?? QUERY_LIMITS.pageSize
    if (size < 0 || size > QUERY_LIMITS.pageSize)
      throw badInput(`A page holds from 0 to ${QUERY_LIMITS.pageSize} items`)
    if ((offset ?? 0) < 0) throw badInput('An offset cannot be negative')
    const order = ranking && !orderBy?.length ? sql`${ranking.best}, t.seq desc` : orderSql(scope, orderBy ?? [])
    // PostgreSQL keeps no plan for a page whose length it does not know.
    const page = sql`limit ${sql.lit(size)} ${offset ? sql`offset ${offset}` : sql``}`
    return sql`select ${columnsFor(this.viewer, entity, 't')} from ${sql.table(entity)} t ${ranking?.join ?? sql``} where ${link} and ${whereSql(scope, where ?? {})} order by ${order} ${page}`
  }

  async #run(query: RawBuilder<unknown>): Promise<Row[]> {
    if (--this.#readsLeft < 0) throw badInput(`A request reads at most ${QUERY_LIMITS.reads} lists and relations`)
    const read = query.execute(this.#db)
    this.#reads.push(read)
    return (await read).rows as Row[]
  }
}
