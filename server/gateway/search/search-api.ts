import { sql } from 'kysely'
import { matchesPrefixes, spellingsOf, termsOf } from '#protocol/search.ts'
import type { Database } from '../db/tables.ts'
import type { Context } from '../graphql/context.ts'
import type { ListArgs, Ranking } from '../graphql/reader.ts'
import type { Searchable } from './tables.ts'

const list = (entity: Searchable): string =>
  `(where: ${entity}WhereInput, orderBy: [${entity}OrderByInput!], offset: Int, limit: Int): [${entity}!]!`

const typeDefs = /* GraphQL */ `
  "What holds every word of a search. The best match comes first, unless an order is given."
  type TextSearchResults {
    videos${list('Video')}
    channels${list('Channel')}
    memberships${list('Membership')}
    "A thread's title counts as part of its first post."
    forumPosts${list('ForumPost')}
  }

  extend type Query {
    "Finds words and their beginnings, whatever their case and accents, and forgives one typo in each."
    textSearch(text: String!): TextSearchResults! @access(to: ANYONE)
  }
`

/** Queries in PostgreSQL's `tsquery` syntax, from the strictest to the most forgiving. */
interface Search {
  whole: string
  beginnings: string
  forgiving: string
}

const MAX_CORRECTIONS = 30

/** With the limit inside, PostgreSQL would read every word in the hope of finding enough early. */
async function corrections(db: Database, term: string): Promise<string[]> {
  const { rows } = await sql<{ word: string }>`
    with near as materialized (select word from search_word where spellings && ${spellingsOf(term)}::text[])
    select word from near limit ${sql.lit(MAX_CORRECTIONS)}`.execute(db)
  return rows.map(({ word }) => word)
}

async function parseSearch(db: Database, text: string): Promise<Search> {
  const terms = termsOf(text)
  const whole = (word: string): string => `'${word}'`
  const beginning = (term: string): string => whole(term) + (matchesPrefixes(term) ? ':*' : '')
  const choices = await Promise.all(
    terms.map(async (term) => [beginning(term), ...(await corrections(db, term)).map(whole)].join(' | ')),
  )
  return {
    whole: terms.map(whole).join(' & '),
    beginnings: terms.map(beginning).join(' & '),
    forgiving: choices.map((choice) => `(${choice})`).join(' & '),
  }
}

/**
 * What is spelt as typed comes before what is not; then names weigh more than other text, and whole words more than
 * parts; then the newer wins. Matches are put in order first, so that only those of the page are looked up.
 */
function rankingOf(entity: Searchable, { whole, beginnings, forgiving }: Search): Ranking {
  const best = sql`is_as_typed desc, score desc, recency desc`
  const matches = sql`select id, id::numeric as recency, words @@ ${beginnings}::tsquery as is_as_typed,
      ts_rank(words, ${forgiving.replaceAll('&', '|')}::tsquery) + ts_rank(words, ${whole}::tsquery) as score
    from search_entry where entity = ${sql.lit(entity)} and words @@ ${forgiving}::tsquery order by ${best}`
  return { join: sql`join (${matches}) found on found.id = t.id`, best }
}

const resultsOf =
  (entity: Searchable) =>
  (search: Search, args: ListArgs, { reader }: Context) =>
    search.forgiving ? reader.list(entity, args, rankingOf(entity, search)) : []

const resolvers = {
  Query: { textSearch: (_: unknown, { text }: { text: string }, { db }: Context) => parseSearch(db, text) },
  TextSearchResults: {
    videos: resultsOf('Video'),
    channels: resultsOf('Channel'),
    memberships: resultsOf('Membership'),
    forumPosts: resultsOf('ForumPost'),
  },
}

export const searchApi = { typeDefs, resolvers }
