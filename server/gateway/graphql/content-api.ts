/** The fields of videos and comments that are worked out when they are asked for. */
import { sql } from 'kysely'
import { TIP_TIERS } from '#protocol/tips.ts'
import type { Context } from './context.ts'
import type { Row } from './reader.ts'

const typeDefs = /* GraphQL */ `
  type VideoReactionsCountByReactionType {
    reaction: VideoReactionOptions!
    count: Int!
  }

  type CommentReactionsCountByReactionId {
    reactionId: Int!
    count: Int!
  }

  type CommentTipTiers {
    SILVER: Int!
    GOLD: Int!
    DIAMOND: Int!
  }

  extend type Video {
    reactionsCountByReactionId: [VideoReactionsCountByReactionType!]
  }

  extend type Comment {
    "The ten commonest reactions."
    reactionsCountByReactionId: [CommentReactionsCountByReactionId!]
  }

  extend type Query {
    "The least tip, in JOY, for each \`tipTier\`."
    tipTiers: CommentTipTiers! @access(to: ANYONE)
  }
`

/** A comment can have as many kinds of reaction as there are numbers. */
const MAX_KINDS = 10

const tally =
  (entity: string, parent: string, kind: string) =>
  (row: Row, _: unknown, { db, reader }: Context): Promise<object[]> | object[] => {
    if (!row.reactionsCount) return []
    return reader.batched(`${entity} tally`, row.id, async (ids) => {
      const { rows } = await sql<{ parentId: string }>`
        select parent.id as parent_id, tally.* from unnest(${ids}::text[]) parent (id), lateral (
          select ${sql.id(kind)}, count(*)::integer as count from ${sql.table(entity)}
          where ${sql.id(parent)} = parent.id group by 1 order by 2 desc, 1 limit ${MAX_KINDS}
        ) tally`.execute(db)
      const byParent = new Map(ids.map((id) => [id, [] as object[]]))
      for (const counted of rows) byParent.get(counted.parentId)!.push(counted)
      return [...byParent.values()]
    })
  }

export const contentApi = {
  typeDefs,
  resolvers: {
    Video: { reactionsCountByReactionId: tally('VideoReaction', 'videoId', 'reaction') },
    Comment: { reactionsCountByReactionId: tally('CommentReaction', 'commentId', 'reactionId') },
    Query: { tipTiers: () => TIP_TIERS },
  },
}
