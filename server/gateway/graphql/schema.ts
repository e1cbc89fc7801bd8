import type { GraphQLSchema } from 'graphql'
import { createSchema } from 'graphql-yoga'
import { featuredApi } from '../audience/featured-api.ts'
import { followsApi } from '../audience/follows-api.ts'
import { historyApi } from '../audience/history-api.ts'
import { viewsApi } from '../audience/views-api.ts'
import { curationActionsApi } from '../curation/actions-api.ts'
import { noticesApi } from '../curation/notices-api.ts'
import { queueApi } from '../curation/queue-api.ts'
import { watchedWordsApi } from '../curation/watched-words-api.ts'
import { directoryRecordsApi } from '../directory/records-api.ts'
import { directorySearchApi } from '../directory/search-api.ts'
import { discoveryApi } from '../discovery/discovery-api.ts'
import { forumReportsApi } from '../forum/reports-api.ts'
import { unreadApi } from '../forum/unread-api.ts'
import { watchingApi } from '../forum/watching-api.ts'
import { inboxApi } from '../notifications/inbox-api.ts'
import { OPERATOR_APIS } from '../operator/apis.ts'
import { recordsApi } from '../programs/records-api.ts'
import { rulesApi } from '../programs/rules-api.ts'
import { reportsApi } from '../reports/reports-api.ts'
import { searchApi } from '../search/search-api.ts'
import { accessTypeDefs, withAccess } from './access.ts'
import { appApi } from './app-api.ts'
import { resolveUrls } from './asset-urls.ts'
import { contentApi } from './content-api.ts'
import { accountOf, type Context } from './context.ts'
import { liveApi } from './live-query.ts'
import type { Row } from './reader.ts'
import { entityResolvers } from './resolvers.ts'
import { entityTypeDefs } from './type-defs.ts'

const typeDefs = /* GraphQL */ `
  extend type StorageDataObject {
    "Where to fetch the file. Try them in order."
    resolvedUrls: [String!]!
  }

  type SquidStatus {
    "The last block that the index includes."
    height: Int
  }

  type AccountData {
    id: String!
    email: String!
    isEmailConfirmed: Boolean!
    joystreamAccount: String!
    membershipId: String!
  }

  extend type Query {
    squidStatus: SquidStatus @access(to: ANYONE)
    "The age in seconds of the oldest final block that the index lacks, or 0. Null while the chain does not answer."
    indexDelay: Int @access(to: ANYONE)
    accountData: AccountData! @access(to: ACCOUNT)
  }
`

const resolvers = {
  StorageDataObject: { resolvedUrls: (object: Row, _: unknown, context: Context) => resolveUrls(object, context) },
  Query: {
    squidStatus: (_: unknown, __: unknown, { db }: Context) =>
      db.selectFrom('indexState').select('height').executeTakeFirst(),
    indexDelay: (_: unknown, __: unknown, { indexDelay }: Context) => indexDelay?.(),
    accountData: (_: unknown, __: unknown, context: Context) => accountOf(context),
  },
}

/** What is generated from the entities, and then what each area adds by hand. */
const PARTS = [
  { typeDefs: entityTypeDefs, resolvers: entityResolvers },
  { typeDefs, resolvers },
  liveApi,
  contentApi,
  appApi,
  viewsApi,
  followsApi,
  historyApi,
  featuredApi,
  searchApi,
  directoryRecordsApi,
  directorySearchApi,
  discoveryApi,
  inboxApi,
  unreadApi,
  watchingApi,
  forumReportsApi,
  ...OPERATOR_APIS,
  rulesApi,
  recordsApi,
  reportsApi,
  queueApi,
  curationActionsApi,
  noticesApi,
  watchedWordsApi,
]

export const buildSchema = (): GraphQLSchema =>
  withAccess(
    createSchema<Context>({
      typeDefs: [accessTypeDefs, ...PARTS.map((part) => part.typeDefs)],
      resolvers: PARTS.map((part) => part.resolvers),
    }),
  )
