import { sql } from 'kysely'
import { accountOf, type Context } from '../graphql/context.ts'
import { badInput, ensureNoNul } from '../graphql/limits.ts'
import type { ListArgs } from '../graphql/reader.ts'

const MAX_ENTRIES = 200

const typeDefs = /* GraphQL */ `
  type WatchProgress {
    video: Video!
    "Where to resume, in seconds."
    position: Float!
    watchedAt: DateTime!
  }

  input WatchProgressInput {
    videoId: String!
    position: Float!
    "Now, if left out. Of two entries for a video, the later one stays."
    watchedAt: DateTime
  }

  extend type Query {
    "What the account has watched and may still see, the latest first."
    watchHistory(videoId: String, offset: Int, limit: Int): [WatchProgress!]! @access(to: ACCOUNT)
  }

  extend type Mutation {
    "Takes up to ${MAX_ENTRIES} entries, such as what a visitor watched before signing in. Counts the videos that exist."
    saveWatchProgress(entries: [WatchProgressInput!]!): Int! @access(to: ACCOUNT)
    "Forgets one video, or all of them, and says how many."
    clearWatchHistory(videoId: String): Int! @access(to: ACCOUNT)
  }
`

interface Entry {
  videoId: string
  position: number
  watchedAt?: Date | null
}

interface OneOrAll {
  videoId?: string | null
}

const Query = {
  async watchHistory(_: unknown, { videoId, ...page }: OneOrAll & ListArgs, context: Context) {
    const accountId = accountOf(context).id
    const videos = await context.reader.list(
      'Video',
      { ...page, where: { id_eq: videoId } },
      {
        join: sql`join watch_progress watched on watched.video_id = t.id and watched.account_id = ${accountId}`,
        best: sql`watched.watched_at desc`,
      },
    )
    const entries = await context.db
      .selectFrom('watchProgress')
      .selectAll()
      .where('accountId', '=', accountId)
      .where(sql<boolean>`video_id = any(${videos.map(({ id }) => id)})`)
      .execute()
    const byVideo = new Map(entries.map((entry) => [entry.videoId, entry]))
    return videos.flatMap((video) => (byVideo.has(video.id) ? { ...byVideo.get(video.id), video } : []))
  },
}

const Mutation = {
  async saveWatchProgress(_: unknown, { entries }: { entries: Entry[] }, context: Context) {
    const accountId = accountOf(context).id
    if (entries.length > MAX_ENTRIES) throw badInput(`At most ${MAX_ENTRIES} entries are saved at once`)
    if (entries.some(({ position }) => position < 0)) throw badInput('A position cannot be negative')

    const videos = await Promise.all(entries.map(({ videoId }) => context.reader.byId('Video', videoId)))
    // A device whose clock is ahead would otherwise win over all others until they caught up.
    const now = Date.now()
    const rows = entries
      .filter((_, i) => videos[i])
      .map((entry) => ({ ...entry, accountId, watchedAt: new Date(Math.min(entry.watchedAt?.getTime() ?? now, now)) }))
      .sort((a, b) => a.watchedAt.getTime() - b.watchedAt.getTime())
    const latest = [...new Map(rows.map((row) => [row.videoId, row])).values()]
    if (!latest.length) return 0

    await context.db
      .insertInto('watchProgress')
      .values(latest)
      .onConflict((conflict) =>
        conflict
          .columns(['accountId', 'videoId'])
          .doUpdateSet((row) => ({ position: row.ref('excluded.position'), watchedAt: row.ref('excluded.watchedAt') }))
          .whereRef('excluded.watchedAt', '>=', 'watchProgress.watchedAt'),
      )
      .execute()
    return latest.length
  },

  async clearWatchHistory(_: unknown, { videoId }: OneOrAll, context: Context) {
    ensureNoNul(videoId)
    const { numDeletedRows } = await context.db
      .deleteFrom('watchProgress')
      .where('accountId', '=', accountOf(context).id)
      .$if(typeof videoId === 'string', (query) => query.where('videoId', '=', videoId!))
      .executeTakeFirstOrThrow()
    return Number(numDeletedRows)
  },
}

export const historyApi = { typeDefs, resolvers: { Query, Mutation } }
