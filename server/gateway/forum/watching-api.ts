import { accountOf, type Context } from '../graphql/context.ts'
import { badInput } from '../graphql/limits.ts'
import type { Row } from '../graphql/reader.ts'
import type { Watchable } from './tables.ts'

const typeDefs = /* GraphQL */ `
  extend type ForumThread {
    "Whether the signed-in member is told of every new post in it. Its author is, until they say otherwise."
    isWatched: Boolean!
  }

  extend type ForumCategory {
    "Whether the signed-in member is told of every new thread in it, and under it."
    isWatched: Boolean!
  }

  extend type Mutation {
    watchForumThread(id: ID!, isWatched: Boolean!): ForumThread! @access(to: ACCOUNT)
    watchForumCategory(id: ID!, isWatched: Boolean!): ForumCategory! @access(to: ACCOUNT)
  }
`

const isWatched =
  (entity: Watchable) =>
  async ({ id, authorId }: Row, _: unknown, { db, account, reader }: Context): Promise<boolean> => {
    if (!account) return false
    const chosen = await reader.batched(`${entity}.isWatched`, id, async (ids) => {
      const watches = await db
        .selectFrom('forumWatch')
        .select(['id', 'isWatched'])
        .where((where) => where.and({ accountId: account.id, entity }))
        .where('id', 'in', ids)
        .execute()
      return ids.map((id) => watches.find((watch) => watch.id === id)?.isWatched)
    })
    return chosen ?? authorId === account.membershipId
  }

const watch =
  (entity: Watchable) =>
  async (_: unknown, { id, isWatched }: { id: string; isWatched: boolean }, context: Context): Promise<Row> => {
    const accountId = accountOf(context).id
    const watched = await context.reader.byId(entity, id)
    if (!watched) throw badInput(`There is no ${entity} with this id`)
    await context.db
      .insertInto('forumWatch')
      .values({ accountId, entity, id, isWatched })
      .onConflict((conflict) =>
        conflict.columns(['entity', 'id', 'accountId']).doUpdateSet({ isWatched, createdAt: new Date() }),
      )
      .execute()
    return watched
  }

const resolvers = {
  ForumThread: { isWatched: isWatched('ForumThread') },
  ForumCategory: { isWatched: isWatched('ForumCategory') },
  Mutation: { watchForumThread: watch('ForumThread'), watchForumCategory: watch('ForumCategory') },
}

export const watchingApi = { typeDefs, resolvers }
