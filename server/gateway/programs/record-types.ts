/**
 * The gateway's own data, as programs see it. Only what is listed here can be named in a rule or a query, which is what
 * keeps sessions, tokens, encrypted keys and visitors' ids out of every rule's reach. The names are stored in rules.
 */
import { sql } from 'kysely'
import { follow } from '../audience/follows.ts'
import type { Database, Tables } from '../db/tables.ts'
import type { ScalarName } from '../entities/entity.ts'
import type { Context } from '../graphql/context.ts'
import { badInput } from '../graphql/limits.ts'
import { setBlocked } from '../operator/blocking.ts'
import { setExcluded } from '../operator/exclusions.ts'
import { ensureFeaturable, MAX_FEATURES } from '../operator/features.ts'
import { rationaleOf, webUrlOf } from '../operator/input.ts'
import { EXCLUDABLE, type Excludable } from '../operator/tables.ts'

export type Values = Record<string, unknown>

/** Writes go through the functions that the gateway itself uses, so counts, flags and sessions stay right. */
export interface RecordType {
  doc: string
  table: keyof Tables
  /** As GraphQL types: with `!` if never null. */
  fields: Record<string, ScalarName | `${ScalarName}!`>
  /** The fields that tell one row from another. */
  key: string[]
  /** Creating what exists already changes nothing, and does not say so. */
  create?: { fields: string[]; run: (data: never, context: Context) => Promise<unknown> }
  /** `run` changes one row, in a transaction. Without it the columns are set to what `check` returns. */
  update?: {
    fields: string[]
    check?: (data: never) => Values
    run?: (tx: Database, key: never, data: never) => Promise<unknown>
  }
  /** True if deleting the row is all that it takes. */
  delete?: true | ((tx: Database, key: never) => Promise<unknown>)
}

interface Exclusion {
  entity: Excludable
  subjectId: string
  rationale?: string | null
}

async function createExclusion({ entity, subjectId, rationale }: Exclusion, { db }: Context): Promise<void> {
  if (!EXCLUDABLE.includes(entity)) throw badInput(`entity is one of ${EXCLUDABLE.join(', ')}`)
  const { rows } = await sql`select from ${sql.table(entity)} where id = ${subjectId}`.execute(db)
  if (!rows.length) throw badInput(`There is no ${entity} with this id`)
  await setExcluded(db, entity, [subjectId], true, rationaleOf(rationale))
}

async function createFeature(data: Tables['categoryFeature'], { db, publicReader }: Context): Promise<void> {
  await ensureFeaturable(publicReader, data.categoryId, [data.videoId])
  const others = await db
    .selectFrom('categoryFeature')
    .select('videoId')
    .where('categoryId', '=', data.categoryId)
    .execute()
  if (others.length >= MAX_FEATURES) throw badInput(`A category features at most ${MAX_FEATURES} videos`)
  await db
    .insertInto('categoryFeature')
    .values({ ...data, videoCutUrl: webUrlOf('videoCutUrl', data.videoCutUrl) })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
}

async function createFollow(data: Record<'accountId' | 'channelId', string>, context: Context): Promise<void> {
  const { db, publicReader } = context
  if (!(await publicReader.byId('Channel', data.channelId))) throw badInput('Channel not found')
  if (!(await db.selectFrom('account').select('id').where('id', '=', data.accountId).executeTakeFirst()))
    throw badInput('There is no account with this id')
  await follow(db, data.accountId, data.channelId)
}

export const RECORD_TYPES: Record<string, RecordType> = {
  Account: {
    doc: 'A member’s account at this gateway.',
    table: 'account',
    fields: {
      id: 'String!',
      membershipId: 'String!',
      joystreamAccount: 'String!',
      email: 'String!',
      isEmailConfirmed: 'Boolean!',
      registeredAt: 'DateTime!',
      isBlocked: 'Boolean!',
    },
    key: ['id'],
    update: {
      fields: ['isBlocked'],
      run: (tx, { id }: { id: string }, { isBlocked }: { isBlocked: boolean }) => setBlocked(tx, id, isBlocked),
    },
  },

  Exclusion: {
    doc: 'A video, channel or comment that this gateway hides.',
    table: 'exclusion',
    fields: { entity: 'String!', subjectId: 'String!', rationale: 'String', createdAt: 'DateTime!' },
    key: ['entity', 'subjectId'],
    create: { fields: ['entity', 'subjectId', 'rationale'], run: createExclusion },
    update: { fields: ['rationale'], check: ({ rationale }: Exclusion) => ({ rationale: rationaleOf(rationale) }) },
    delete: (tx, { entity, subjectId }: Exclusion) => setExcluded(tx, entity, [subjectId], false),
  },

  FeaturedVideo: {
    doc: 'A video at the top of its category’s page.',
    table: 'categoryFeature',
    fields: { categoryId: 'String!', videoId: 'String!', position: 'Int!', videoCutUrl: 'String' },
    key: ['categoryId', 'videoId'],
    create: { fields: ['categoryId', 'videoId', 'position', 'videoCutUrl'], run: createFeature },
    update: {
      fields: ['position', 'videoCutUrl'],
      check: (data: { videoCutUrl?: string | null }) =>
        'videoCutUrl' in data ? { ...data, videoCutUrl: webUrlOf('videoCutUrl', data.videoCutUrl) } : data,
    },
    delete: true,
  },

  ChannelFollow: {
    doc: 'An account follows a channel.',
    table: 'channelFollow',
    fields: { accountId: 'String!', channelId: 'String!', followedAt: 'DateTime!' },
    key: ['accountId', 'channelId'],
    create: { fields: ['accountId', 'channelId'], run: createFollow },
    delete: true,
  },

  WatchProgress: {
    doc: 'A video in an account’s history.',
    table: 'watchProgress',
    fields: { accountId: 'String!', videoId: 'String!', watchedAt: 'DateTime!' },
    key: ['accountId', 'videoId'],
    delete: true,
  },

  DailyViews: {
    doc: 'A video’s views on one day in UTC.',
    table: 'dailyViews',
    fields: { videoId: 'String!', channelId: 'String!', day: 'DateTime!', views: 'Int!' },
    key: ['videoId', 'day'],
  },

  Report: {
    doc: 'A report of content or of a forum post, without who sent it.',
    table: 'report',
    fields: {
      entity: 'String!',
      subjectId: 'String!',
      rationale: 'String!',
      createdAt: 'DateTime!',
      dismissedAt: 'DateTime',
    },
    key: [],
  },
}

export const ACTIONS = ['CREATE', 'READ', 'UPDATE', 'DELETE'] as const

export type Action = (typeof ACTIONS)[number]

/** The fields that an action can touch. None if the type does not offer it. */
export function fieldsFor(type: RecordType, action: Action): string[] {
  const all = Object.keys(type.fields)
  return (
    { CREATE: type.create?.fields, READ: all, UPDATE: type.update?.fields, DELETE: type.delete && all }[action] ?? []
  )
}
