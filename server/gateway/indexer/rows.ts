/** The few writes that handlers need, by id. Fields that are undefined are left alone. */
import { sql, type Insertable, type Kysely, type Selectable, type Updateable } from 'kysely'
import type { Database, Tables } from '../db/tables.ts'
import type { EntityName } from '../entities/entities.ts'

type Id = string | bigint

/** Kysely cannot check a query on a table that is a type parameter; the signatures below do. */
const untyped = (db: Database) => db as unknown as Kysely<Record<string, Record<string, unknown>>>

const hasChanges = (changes: object): boolean => Object.values(changes).some((value) => value !== undefined)

/** PostgreSQL takes at most 65,535 parameters in a statement. */
const ROWS_PER_INSERT = 1000

export const find = <N extends EntityName>(
  db: Database,
  entity: N,
  id: Id,
): Promise<Selectable<Tables[N]> | undefined> =>
  untyped(db)
    .selectFrom(entity as string)
    .selectAll()
    .where('id', '=', String(id))
    .executeTakeFirst() as never

/** A row that is there already stays as it is. */
export async function insert<N extends EntityName>(
  db: Database,
  entity: N,
  rows: Insertable<Tables[N]> | Insertable<Tables[N]>[],
): Promise<void> {
  const all = [rows].flat() as object[]
  for (let start = 0; start < all.length; start += ROWS_PER_INSERT) {
    await untyped(db)
      .insertInto(entity as string)
      .values(all.slice(start, start + ROWS_PER_INSERT))
      .onConflict((conflict) => conflict.doNothing())
      .execute()
  }
}

export async function update<N extends EntityName>(
  db: Database,
  entity: N,
  id: Id | Iterable<Id>,
  changes: Updateable<Tables[N]>,
): Promise<void> {
  if (!hasChanges(changes)) return
  await untyped(db)
    .updateTable(entity as string)
    .set(changes as object)
    .where(among(id))
    .execute()
}

/** For entities whose fields are all optional: makes the row if it is needed. */
export async function upsert<N extends EntityName>(
  db: Database,
  entity: N,
  id: Id,
  changes: Omit<Insertable<Tables[N]>, 'id'>,
): Promise<void> {
  if (!hasChanges(changes)) return
  await untyped(db)
    .insertInto(entity as string)
    .values({ ...changes, id: String(id) })
    .onConflict((conflict) => conflict.column('id').doUpdateSet(changes))
    .execute()
}

export async function add<N extends EntityName>(
  db: Database,
  entity: N,
  id: Id,
  column: keyof Tables[N] & string,
  amount: number | bigint,
): Promise<void> {
  await untyped(db)
    .updateTable(entity as string)
    .set({ [column]: sql`${sql.ref(column)} + ${amount}` })
    .where(among(id))
    .execute()
}

/** Removes the rows whose `column` is the id, or one of the ids. */
export async function remove<N extends EntityName>(
  db: Database,
  entity: N,
  id: Id | Iterable<Id>,
  column: keyof Tables[N] & string = 'id',
): Promise<void> {
  await untyped(db)
    .deleteFrom(entity as string)
    .where(among(id, column))
    .execute()
}

const among = (id: Id | Iterable<Id>, column = 'id') =>
  sql<boolean>`${sql.ref(column)} = any(${(typeof id === 'object' ? [...id] : [id]).map(String)})`
