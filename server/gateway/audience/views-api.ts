import { sql } from 'kysely'
import { forbidden, type Context } from '../graphql/context.ts'
import { badInput, ensureBetween, ensureNoNul } from '../graphql/limits.ts'
import { connection, type ConnectionArgs } from '../graphql/resolvers.ts'
import { mostViewedIn } from './trends.ts'
import { addView, viewsByDay, viewsOf } from './views.ts'

const MAX_DAYS = 3660

const typeDefs = /* GraphQL */ `
  type AddVideoViewResult {
    videoId: String!
    viewId: String!
    viewsNum: Int!
    "False if this visitor has been counted within the view interval."
    added: Boolean!
  }

  type DailyViews {
    "A day in UTC, as YYYY-MM-DD."
    date: String!
    views: Int!
  }

  extend type Query {
    "The \`limit\` most viewed videos, of all time or of a period. An empty \`orderBy\` keeps them in that order."
    mostViewedVideosConnection(
      where: VideoWhereInput
      periodDays: Int
      limit: Int!
      orderBy: [VideoOrderByInput!]!
      first: Int
      after: String
    ): VideosConnection! @access(to: ANYONE)
    "Views of a channel, or of one of its videos, on each of the last days. For its owner and collaborators."
    channelViews(channelId: String!, videoId: String, days: Int! = 30): [DailyViews!]! @access(to: ACCOUNT)
  }

  extend type Mutation {
    addVideoView(videoId: String!): AddVideoViewResult! @access(to: SESSION)
  }
`

type MostViewedArgs = ConnectionArgs & { periodDays?: number | null; limit: number }
type ChannelViewsArgs = Parameters<typeof viewsByDay>[1]

const Query = {
  async mostViewedVideosConnection(
    _: unknown,
    { where, periodDays, limit, ...page }: MostViewedArgs,
    { reader, leaders }: Context,
  ) {
    const top = await (typeof periodDays === 'number'
      ? mostViewedIn(ensureBetween('periodDays', periodDays, 1, MAX_DAYS), reader, { where, limit }, leaders)
      : reader.list('Video', { where, limit, orderBy: ['viewsNum_DESC'] }))
    const ids = top.map(({ id }) => id)
    const asFound = { join: sql``, best: sql`array_position(${ids}::text[], t.id)` }
    return connection(reader, 'Video', { ...page, where: { id_in: ids } }, asFound)
  },

  async channelViews(_: unknown, args: ChannelViewsArgs, context: Context) {
    ensureNoNul(args.videoId)
    ensureBetween('days', args.days, 1, MAX_DAYS)
    const member = { id_in: [context.reader.viewer.memberId ?? []].flat() }
    const where = { id_eq: args.channelId, OR: [{ ownerMember: member }, { collaborators_some: { member } }] }
    if (!(await context.reader.count('Channel', where)))
      throw forbidden('Only its owner and collaborators see a channel’s views')
    return viewsByDay(context.db, args)
  },
}

const Mutation = {
  async addVideoView(_: unknown, { videoId }: { videoId: string }, { db, reader, visitorIdHash }: Context) {
    const video = await reader.byId('Video', videoId)
    if (!video) throw badInput('Video not found')
    const added = await addView(db, visitorIdHash!, videoId, video.channelId as string)
    const viewsNum = await viewsOf(db, 'videoId', videoId)
    return { videoId, viewId: `${videoId}-${viewsNum}`, viewsNum, added }
  },
}

export const viewsApi = { typeDefs, resolvers: { Query, Mutation } }
