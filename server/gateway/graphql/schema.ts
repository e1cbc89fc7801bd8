import { GraphQLError, type GraphQLSchema } from 'graphql'
import { createSchema } from 'graphql-yoga'
import { resolveUrls } from './asset-urls.ts'
import type { Context } from './context.ts'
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
    squidStatus: SquidStatus
    "The signed-in account. An error without one."
    accountData: AccountData!
  }
`

const resolvers = {
  StorageDataObject: { resolvedUrls: (object: Row, _: unknown, context: Context) => resolveUrls(object, context) },
  Query: {
    squidStatus: (_: unknown, __: unknown, { db }: Context) =>
      db.selectFrom('indexState').select('height').executeTakeFirst(),
    accountData(_: unknown, __: unknown, { account }: Context) {
      if (!account)
        throw new GraphQLError('Unauthorized: Account required', { extensions: { code: 'UNAUTHENTICATED' } })
      return account
    },
  },
}

export const buildSchema = (): GraphQLSchema =>
  createSchema<Context>({ typeDefs: [entityTypeDefs, typeDefs], resolvers: [entityResolvers, resolvers] })
