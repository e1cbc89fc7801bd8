/** The rules' view of the index. */
import { sql, type RawBuilder } from 'kysely'
import type { Kind, Source } from '#protocol/directory/ledger.ts'
import type { Database } from '../db/tables.ts'
import type { EntityName } from '../entities/entities.ts'
import { visibleTo, type Viewer } from '../graphql/visibility.ts'

/** Selects `id`, and `record` as JSON. */
type Lookup = (ids: string[], isShown: (entity: EntityName) => RawBuilder<boolean>) => RawBuilder<unknown>

const rowsOf =
  (entity: EntityName, record: RawBuilder<unknown>): Lookup =>
  (ids, isShown) =>
    sql`select id, ${record} as record from ${sql.table(entity)} t where id = any(${ids}) and ${isShown(entity)}`

const stored = (entity: EntityName): Lookup => rowsOf(entity, sql`record`)
const existing = (entity: EntityName): Lookup => rowsOf(entity, sql`'true'`)

const LOOKUPS: Record<Kind, Lookup> = {
  counter: (ids) => sql`select id, record from directory_counter where id = any(${ids})`,
  class: stored('DirectoryClass'),
  named: (names) => sql`select name as id, to_json(id)::text as record from directory_class where name = any(${names})`,
  group: stored('DirectoryGroup'),
  entity: stored('DirectoryEntity'),
  voucher: stored('DirectoryVoucher'),
  curator: (ids) => sql`select runtime_id::text as id, 'true' as record from worker
    where group_id = 'contentWorkingGroup' and is_active and runtime_id::text = any(${ids})`,
  publisher: (ids) => sql`select owner_member_id as id, json_agg(id order by seq)::text as record from channel
    where owner_member_id = any(${ids}) group by owner_member_id`,
  titled: (ids, isShown) => sql`
    select class_id || '.' || title as id, to_json((array_agg(id order by number))[1:2])::text as record
    from directory_entity t
    where class_id = any(${[...new Set(ids.map((id) => id.split('.')[0]))]})
      and class_id || '.' || title = any(${ids}) and ${isShown('DirectoryEntity')}
    group by class_id, title`,
  Video: existing('Video'),
  Channel: existing('Channel'),
  Member: existing('Membership'),
  DataObject: existing('StorageDataObject'),
}

export const KINDS = Object.keys(LOOKUPS) as Kind[]

/** The indexer has no viewer: what one gateway hides must not change what a remark does. */
export const sourceOf =
  (db: Database, viewer?: Viewer): Source =>
  async (kind, ids) => {
    const lookup = LOOKUPS[kind](ids, (entity) => (viewer ? visibleTo(viewer, entity, 't') : sql`true`))
    const rows = (await lookup.execute(db)).rows as { id: string; record: string }[]
    const byId = new Map(rows.map(({ id, record }) => [id, record]))
    return ids.map((id) => JSON.parse(byId.get(id) ?? 'null') as never)
  }
