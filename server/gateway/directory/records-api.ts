/** The parts of the directory's types that stand in their records, and the records themselves for dry runs. */
import { sql } from 'kysely'
import type { Kind } from '#protocol/directory/ledger.ts'
import { PROPERTY_TYPES, propertyId, type Class, type Entity, type PropertyType } from '#protocol/directory/model.ts'
import type { EntityName } from '../entities/entities.ts'
import type { Context } from '../graphql/context.ts'
import { badInput, ensureBetween, ensureNoNul, QUERY_LIMITS } from '../graphql/limits.ts'
import type { ListArgs, Reader, Row } from '../graphql/reader.ts'
import { hasKey } from './filters.ts'
import { valueKey } from './keys.ts'
import { KINDS, sourceOf } from './source.ts'

const linked = (name: string, type: string): string => `${name}(offset: Int = 0, limit: Int = 100): [${type}!]!`

const typeDefs = /* GraphQL */ `
  "The last four are the external types: they refer to something on chain."
  enum DirectoryPropertyType { ${PROPERTY_TYPES.join(' ')} }

  type DirectoryProperty {
    name: String!
    description: String!
    type: DirectoryPropertyType!
    isRequired: Boolean!
    "Null for a single value, and otherwise it is a vector."
    maxItems: Int
    "Of each text, in code points."
    maxLength: Int
    "The class that an Internal property refers to."
    classId: String
  }

  type DirectoryLock {
    property: Int!
    "What an entity gets when it first has the property."
    initial: [String!]!
  }

  "Properties are given by their position in the class."
  type DirectoryPermissions {
    creatorGroupIds: [String!]!
    maintainerGroupIds: [String!]!
    isCreationBlocked: Boolean!
    areValuesLocked: Boolean!
    "Whether a new entity's controller is the group that allowed its creation, and not its creator."
    isGroupControlled: Boolean!
    lockedFromController: [DirectoryLock!]!
    lockedFromMaintainers: [Int!]!
    sameController: [Int!]!
    maxEntities: Int
    maxPerController: Int
  }

  "One property's value. The lists after the items hold what those refer to, less what is deleted or hidden."
  type DirectoryValue {
    id: String!
    "Its position in the class."
    property: Int!
    name: String!
    type: DirectoryPropertyType!
    "A single value has one. Integers and ids are in decimal, and booleans are true or false."
    items: [String!]!
    ${linked('entities', 'DirectoryEntity')}
    ${linked('videos', 'Video')}
    ${linked('channels', 'Channel')}
    ${linked('members', 'Membership')}
    ${linked('dataObjects', 'StorageDataObject')}
  }

  type DirectoryEdit {
    property: Int!
    before: [String!]!
    after: [String!]!
  }

  extend type DirectoryClass {
    properties: [DirectoryProperty!]!
    "Each lists positions in the properties."
    schemas: [[Int!]!]!
    permissions: DirectoryPermissions!
  }

  extend type DirectoryEntity {
    "The schemas that it supports."
    schemas: [Int!]!
    "Those of the named properties, or of all, that have a value."
    values(names: [String!]): [DirectoryValue!]!
    "The other entities that refer to it, the newest first."
    referrers(where: DirectoryEntityWhereInput, offset: Int, limit: Int): [DirectoryEntity!]!
  }

  extend type DirectoryChange {
    edits: [DirectoryEdit!]!
  }

  enum DirectoryRecordKind { ${KINDS.join(' ')} }

  extend type Query {
    "What the directory's rules read, for trying a batch before paying for it. Each is JSON, in the order of the ids."
    directoryRecords(kind: DirectoryRecordKind!, ids: [String!]!): [String!]! @access(to: ANYONE)
  }
`

const parsed = new WeakMap<Row, unknown>()

function recordOf<T>(row: Row): T {
  if (!parsed.has(row)) parsed.set(row, JSON.parse(row.record as string))
  return parsed.get(row) as T
}

const classOf = async (reader: Reader, id: string): Promise<Class> =>
  recordOf((await reader.byId('DirectoryClass', id))!)

const spent = new WeakMap<Reader, number>()

/** What is read by id is outside the reader's budget, so it has one of the same size. */
function spend(reader: Reader, count: number): void {
  spent.set(reader, (spent.get(reader) ?? 0) + count)
  if (spent.get(reader)! > QUERY_LIMITS.rows)
    throw badInput(`An answer holds at most ${QUERY_LIMITS.rows} linked items; ask for smaller pages`)
}

const targets =
  (wanted: PropertyType, entity: EntityName) =>
  ({ type, items }: { type: PropertyType; items: string[] }, { offset, limit }: ListArgs, { reader }: Context) => {
    const start = ensureBetween('offset', offset ?? 0, 0, 2 ** 31)
    const end = start + ensureBetween('limit', limit ?? 100, 0, QUERY_LIMITS.pageSize)
    // A page asks every value for every kind of target, and most of these answers need no promise.
    if (type !== wanted) return []
    const ids = items.slice(start, end)
    spend(reader, ids.length)
    return Promise.all(ids.map((id) => reader.byId(entity, id))).then((rows) => rows.filter(Boolean))
  }

const DirectoryEntity = {
  schemas: (row: Row) => recordOf<Entity>(row).schemas,

  async values(row: Row, { names }: { names?: string[] | null }, { reader }: Context) {
    const { id, classId, values } = recordOf<Entity>(row)
    return (await classOf(reader, classId)).properties.flatMap(({ name, type }, property) => {
      const items = values[property]
      return items && (names?.includes(name) ?? true)
        ? { id: propertyId(id, property), property, name, type, items }
        : []
    })
  },

  referrers(row: Row, args: ListArgs, { reader }: Context) {
    const keys = Object.keys(recordOf<Entity>(row).referrers).map((through) => {
      const [classId = '', property] = through.split('.')
      return valueKey(classId, Number(property), 'Internal', row.id)
    })
    const join = sql`join (select) everything on t.id <> ${row.id} and ${hasKey(sql`k.key = any(${keys})`)}`
    return keys.length ? reader.list('DirectoryEntity', args, { join, best: sql`t.number desc` }) : []
  },
}

const resolvers = {
  DirectoryClass: {
    properties: (row: Row) => recordOf<Class>(row).properties,
    schemas: (row: Row) => recordOf<Class>(row).schemas,
    permissions: (row: Row) => recordOf<Class>(row).permissions,
  },
  DirectoryEntity,
  DirectoryValue: {
    entities: targets('Internal', 'DirectoryEntity'),
    videos: targets('Video', 'Video'),
    channels: targets('Channel', 'Channel'),
    members: targets('Member', 'Membership'),
    dataObjects: targets('DataObject', 'StorageDataObject'),
  },
  DirectoryChange: { edits: (row: Row) => recordOf(row) },
  Query: {
    async directoryRecords(_: unknown, { kind, ids }: { kind: Kind; ids: string[] }, { db, reader }: Context) {
      ensureBetween('The number of ids', ids.length, 0, QUERY_LIMITS.pageSize)
      ensureNoNul(...ids)
      // Each call is a trip to the database, however few ids it has.
      spend(reader, Math.max(ids.length, QUERY_LIMITS.rows / QUERY_LIMITS.reads))
      return (await sourceOf(db, reader.viewer)(kind, ids)).map((record) => JSON.stringify(record))
    },
  },
}

export const directoryRecordsApi = { typeDefs, resolvers }
