import { sql } from 'kysely'
import { CURATION_LIMITS } from '#protocol/curation.ts'
import type { Context } from '../graphql/context.ts'
import { ensureNoNul } from '../graphql/limits.ts'
import { memberOrNull } from './subject-fields.ts'
import { addWords, SEARCHED_BACK } from './watched-words.ts'

const typeDefs = /* GraphQL */ `
  type WatchedWord {
    "Without case, accents or punctuation."
    pattern: String!
    "As it was typed."
    text: String!
    addedBy: Membership
    createdAt: DateTime!
    "How many items it has put in the queue, settled ones included."
    matchCount: Int!
  }

  extend type Query {
    "All of them, at most ${CURATION_LIMITS.watchedWords}, in the order of the alphabet."
    watchedWords: [WatchedWord!]! @access(to: CURATOR)
  }

  extend type Mutation {
    "Also looks through the newest ${SEARCHED_BACK} videos, channels and comments. Returns how many words are new."
    addWatchedWords(texts: [String!]!): Int! @access(to: CURATOR)
    "Its matches leave the queue."
    removeWatchedWord(pattern: String!): Boolean! @access(to: CURATOR)
  }
`

const MATCH_COUNT = sql`(select count(distinct (entity, subject_id))::integer from watched_match where pattern = word.pattern)`

const resolvers = {
  WatchedWord: {
    addedBy: ({ addedById }: { addedById: string }, _: unknown, context: Context) => memberOrNull(context, addedById),
  },

  Query: {
    watchedWords: (_: unknown, __: unknown, { db }: Context) =>
      db
        .selectFrom('watchedWord as word')
        .selectAll()
        .select(MATCH_COUNT.as('matchCount'))
        .orderBy('pattern')
        .execute(),
  },

  Mutation: {
    addWatchedWords: (_: unknown, { texts }: { texts: string[] }, { db, reader }: Context) =>
      addWords(db, texts, reader.viewer.memberId!),

    async removeWatchedWord(_: unknown, { pattern }: { pattern: string }, { db }: Context) {
      ensureNoNul(pattern)
      const removed = await db.deleteFrom('watchedWord').where('pattern', '=', pattern).returning('pattern').execute()
      return removed.length > 0
    },
  },
}

export const watchedWordsApi = { typeDefs, resolvers }
