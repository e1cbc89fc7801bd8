import { sql, type Selectable } from 'kysely'
import type { Context } from '../graphql/context.ts'
import { badInput, ensureNoNul, QUERY_LIMITS } from '../graphql/limits.ts'
import type { Row } from '../graphql/reader.ts'
import { unsupportedCategoryIds } from './categories.ts'
import { setExcluded } from './exclusions.ts'
import { ensurePage, PAGE_ARGS, rationaleOf, type Page } from './input.ts'
import { EXCLUDABLE, type Excludable, type OperatorTables } from './tables.ts'

const HIDDEN_REASON = `
  "Why this gateway hides it, for those who still see it. Null if it does not; what curators do on chain is \`isCensored\`."
  hiddenReason: String`

const typeDefs = /* GraphQL */ `
  enum ExcludableContentType { ${EXCLUDABLE.join(' ')} }

  type ExcludeContentResult {
    numberOfEntitiesAffected: Int!
  }

  type RestoreContentResult {
    numberOfEntitiesAffected: Int!
  }

  "Of \`channel\`, \`video\` and \`comment\`, the one that \`type\` names is set, unless it has been deleted."
  type ContentExclusion {
    id: String!
    type: ExcludableContentType!
    subjectId: String!
    rationale: String
    createdAt: DateTime!
    channel: Channel
    video: Video
    comment: Comment
  }

  extend type Channel { ${HIDDEN_REASON} }
  extend type Video { ${HIDDEN_REASON} }

  extend type Query {
    "The latest first."
    contentExclusions(type: ExcludableContentType, ${PAGE_ARGS}): [ContentExclusion!]!
      @access(to: [RESTORE_CONTENT, VIEW_ADMIN_SCHEMA])
  }

  extend type Mutation {
    "Hides content at this gateway. Its owner sees the rationale."
    excludeContent(type: ExcludableContentType!, ids: [String!]!, rationale: String): ExcludeContentResult!
      @access(to: EXCLUDE_CONTENT)
    restoreContent(type: ExcludableContentType!, ids: [String!]!): RestoreContentResult! @access(to: RESTORE_CONTENT)
  }
`

type Exclusion = Selectable<OperatorTables['exclusion']>

interface Args {
  type: Excludable
  ids: string[]
  rationale?: string | null
}

const setting =
  (isExcluded: boolean) =>
  async (_: unknown, { type, ids, rationale }: Args, { db }: Context) => {
    if (ids.length > QUERY_LIMITS.pageSize) throw badInput(`At most ${QUERY_LIMITS.pageSize} ids are taken at once`)
    ensureNoNul(...ids)
    return { numberOfEntitiesAffected: (await setExcluded(db, type, ids, isExcluded, rationaleOf(rationale))).length }
  }

async function whyExcluded(entity: Excludable, row: Row | null, { db, reader }: Context): Promise<string | null> {
  if (!row?.isExcluded) return null
  return reader.batched(`${entity} exclusion`, row.id, async (ids) => {
    const found = await db
      .selectFrom('exclusion')
      .select(['subjectId', 'rationale'])
      .where('entity', '=', entity)
      .where(sql<boolean>`subject_id = any(${ids})`)
      .execute()
    return ids.map((id) => found.find(({ subjectId }) => subjectId === id)?.rationale ?? 'No reason was given.')
  })
}

async function whyUnsupported({ categoryId }: Row, { db, reader }: Context): Promise<string | null> {
  const unsupported = await reader.batched('unsupported', '', async () => [await unsupportedCategoryIds(db)])
  if (!unsupported.includes((categoryId as string | null) ?? '')) return null
  return categoryId ? 'Videos of its category are not shown here.' : 'Videos without a category are not shown here.'
}

const subject =
  (entity: Excludable) =>
  (exclusion: Exclusion, _: unknown, { reader }: Context) =>
    exclusion.entity === entity ? reader.byId(entity, exclusion.subjectId) : null

const resolvers = {
  Channel: { hiddenReason: (channel: Row, _: unknown, context: Context) => whyExcluded('Channel', channel, context) },
  Video: {
    hiddenReason: async (video: Row, _: unknown, context: Context) =>
      (await whyExcluded('Video', video, context)) ??
      (await whyExcluded('Channel', await context.reader.byId('Channel', video.channelId as string), context)) ??
      whyUnsupported(video, context),
  },
  ContentExclusion: {
    id: ({ entity, subjectId }: Exclusion) => `${entity}-${subjectId}`,
    type: ({ entity }: Exclusion) => entity,
    channel: subject('Channel'),
    video: subject('Video'),
    comment: subject('Comment'),
  },
  Query: {
    contentExclusions(_: unknown, { type, ...page }: Page & { type?: Excludable | null }, { db }: Context) {
      ensurePage(page)
      return db
        .selectFrom('exclusion')
        .selectAll()
        .$if(Boolean(type), (query) => query.where('entity', '=', type!))
        .orderBy('createdAt', 'desc')
        .orderBy('subjectId')
        .offset(page.offset)
        .limit(page.limit)
        .execute()
    },
  },
  Mutation: { excludeContent: setting(true), restoreContent: setting(false) },
}

export const exclusionsApi = { typeDefs, resolvers }
