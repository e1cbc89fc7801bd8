/** The few writes that handlers need, by id. Fields that are undefined are left alone. */
import { isExpression, sql, type Insertable, type Selectable, type Updateable } from 'kysely'
import type { Database, Tables } from '../db/tables.ts'
import type { EntityName } from '../entities/entities.ts'
import { rowsOf } from './buffering.ts'
import { untyped } from './row-buffer.ts'

type Id = string | bigint

const hasChanges = (changes: object): boolean => Object.values(changes).some((value) => value !== undefined)

/** Only the database can work out a value that is SQL. */
const isPlain = (values: object): boolean => !Object.values(values).some(isExpression)

const idsOf = (id: Id | Iterable<Id>): string[] => (typeof id === 'object' ? [...id] : [id]).map(String)

/** PostgreSQL takes at most 65,535 parameters in a statement. */
const ROWS_PER_INSERT = 1000

export const find = <N extends EntityName>(
  db: Database,
  entity: N,
  id: Id,
): Promise<Selectable<Tables[N]> | undefined> =>
  (rowsOf(db, entity)?.find(String(id)) ??
    untyped(db)
      .selectFrom(entity as string)
      .selectAll()
      .where('id', '=', String(id))
      .executeTakeFirst()) as never

/** A row that is there already stays as it is. */
export async function insert<N extends EntityName>(
  db: Database,
  entity: N,
  rows: Insertable<Tables[N]> | Insertable<Tables[N]>[],
): Promise<void> {
  const [all, buffer] = [[rows].flat() as { id: string }[], rowsOf(db, entity)]
  if (buffer && all.every(isPlain)) {
    for (const row of all) await buffer.insert(row)
    return
  }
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
  const buffer = rowsOf(db, entity)
  if (buffer && isPlain(changes)) return idsOf(id).forEach((each) => buffer.update(each, changes))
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
  const buffer = rowsOf(db, entity)
  if (buffer) return buffer.add(String(id), column, BigInt(amount))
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

const among = (id: Id | Iterable<Id>, column = 'id') => sql<boolean>`${sql.ref(column)} = any(${idsOf(id)})`
