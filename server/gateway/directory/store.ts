/** Writes what the rules have decided, in a few statements however long the batch is. */
import { sql, type Insertable } from 'kysely'
import type { Kind, Write } from '#protocol/directory/ledger.ts'
import { titleIn, type Class, type Entity } from '#protocol/directory/model.ts'
import type { Database, Tables } from '../db/tables.ts'
import { remove } from '../indexer/rows.ts'
import { keysOf } from './keys.ts'
import { sourceOf } from './source.ts'

const ROWS_PER_STATEMENT = 1000

/** A row that is there keeps its `createdAt`. */
async function save<N extends keyof Tables>(db: Database, table: N, rows: Insertable<Tables[N]>[]): Promise<void> {
  const columns = Object.keys(rows[0] ?? {})
  const changes = columns
    .filter((column) => column !== 'createdAt')
    .map((column) => sql`${sql.id(column)} = excluded.${sql.id(column)}`)
  for (let start = 0; start < rows.length; start += ROWS_PER_STATEMENT) {
    const page = rows.slice(start, start + ROWS_PER_STATEMENT) as Record<string, unknown>[]
    const values = page.map((row) => sql`(${sql.join(columns.map((column) => row[column]))})`)
    await sql`insert into ${sql.table(table)} (${sql.join(columns.map((column) => sql.id(column)))})
      values ${sql.join(values)} on conflict (id) do update set ${sql.join(changes)}`.execute(db)
  }
}

/** Only the counts differ, as when something else has begun to refer to it. */
const isOnlyCounted = ({ before, after }: Write<'entity'>): boolean =>
  JSON.stringify({ ...before, childCount: 0, referrers: 0 }) ===
  JSON.stringify({ ...after, childCount: 0, referrers: 0 })

function rowOf(owner: Class, entity: Entity, time: Date): Insertable<Tables['DirectoryEntity']> {
  const { id, classId, controller, parentId, isPublished, isFrozen, isReferenceable, isHidden } = entity
  return {
    ...{ id, classId, controller, parentId, isPublished, isFrozen, isReferenceable, isHidden },
    createdAt: time,
    updatedAt: time,
    number: Number(id),
    title: titleIn(owner, entity.values),
    controllerMemberId: /^member:(\d+)$/.exec(controller)?.[1] ?? null,
    record: JSON.stringify(entity),
  }
}

async function saveKeys(db: Database, writes: Write<'entity'>[], classOf: (write: Write<'entity'>) => Class) {
  const [gone, come] = [[], []] as [[string, number][], [string, number][]]
  for (const write of writes) {
    const [before, after] = [keysOf(classOf(write), write.before), keysOf(classOf(write), write.after)]
    for (const key of before) if (!after.has(key)) gone.push([key, Number(write.id)])
    for (const key of after) if (!before.has(key)) come.push([key, Number(write.id)])
  }
  const table = (pairs: [string, number][]) =>
    sql`select * from unnest(${pairs.map(([key]) => key)}::text[], ${pairs.map(([, entity]) => entity)}::integer[])`
  if (gone.length) await sql`delete from directory_key where (key, entity) in (${table(gone)})`.execute(db)
  if (come.length) await sql`insert into directory_key ${table(come)}`.execute(db)
}

async function saveEntities(db: Database, all: Write<'entity'>[], time: Date): Promise<void> {
  const writes = all.filter(({ before, after }) => before ?? after)
  const [counted, changed] = [writes.filter(isOnlyCounted), writes.filter((write) => !isOnlyCounted(write))]
  if (counted.length) {
    const [ids, records] = [counted.map(({ id }) => id), counted.map(({ after }) => JSON.stringify(after))]
    await sql`update directory_entity t set record = given.record
      from unnest(${ids}::text[], ${records}::text[]) given (id, record) where t.id = given.id`.execute(db)
  }
  if (!changed.length) return

  const classIdOf = ({ before, after }: Write<'entity'>): string => (before ?? after)!.classId
  const classes = await sourceOf(db)('class', [...new Set(changed.map(classIdOf))])
  const classOf = (write: Write<'entity'>): Class => classes.find((found) => found?.id === classIdOf(write))!
  await save(
    db,
    'DirectoryEntity',
    changed.flatMap((write) => (write.after ? rowOf(classOf(write), write.after, time) : [])),
  )
  await saveKeys(db, changed, classOf)
}

export async function saveWrites(db: Database, writes: Write[], time: Date): Promise<void> {
  const of = <K extends Kind>(kind: K) => writes.filter((write) => write.kind === kind) as Write<K>[]
  const [createdAt, stored] = [time, ({ id, after }: Write) => ({ id, record: JSON.stringify(after) })]

  await save(db, 'directoryCounter', of('counter').map(stored))
  await save(
    db,
    'DirectoryClass',
    of('class').map((write) => {
      const { name, description, entityCount } = write.after!
      return { ...stored(write), createdAt, name, description, entityCount }
    }),
  )
  await save(
    db,
    'DirectoryGroup',
    of('group').map((write) => ({ ...stored(write), ...write.after!, createdAt })),
  )
  await save(
    db,
    'DirectoryVoucher',
    of('voucher').map((write) => ({ ...stored(write), ...write.after! })),
  )
  await saveEntities(db, of('entity'), time)

  const removed = of('entity').flatMap(({ id, after }) => (after ? [] : id))
  if (!removed.length) return
  await remove(db, 'DirectoryChange', removed, 'entityId')
  await remove(db, 'DirectoryEntity', removed)
}
