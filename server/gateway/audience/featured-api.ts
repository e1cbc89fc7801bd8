import { LISTED } from '#protocol/listed.ts'
import { resolveUrls } from '../graphql/asset-urls.ts'
import type { Context } from '../graphql/context.ts'
import { badInput, ensureNoNul } from '../graphql/limits.ts'
import type { Row } from '../graphql/reader.ts'
import { webUrlOf } from '../operator/input.ts'
import { mostViewedIn } from './trends.ts'

const TREND_DAYS = 7
const MAX_TITLE_LENGTH = 200

const typeDefs = /* GraphQL */ `
  type VideoHero {
    id: String!
    video: Video!
    heroTitle: String!
    heroPosterUrl: String!
    heroVideoCutUrl: String!
    "Null when nobody chose it."
    activatedAt: DateTime
  }

  type SetVideoHeroResult {
    id: String!
  }

  extend type Query {
    "The featured video: the chosen one while it is listed, or else the week’s most viewed, or else the newest."
    videoHero: VideoHero @access(to: ANYONE)
  }

  extend type Mutation {
    "An empty text stands for the video’s own title, thumbnail or file."
    setVideoHero(
      videoId: String!
      heroTitle: String!
      heroPosterUrl: String!
      videoCutUrl: String!
    ): SetVideoHeroResult! @access(to: [CONTENT_LEAD, SET_VIDEO_HERO])
    "Says whether a video had been chosen."
    unsetVideoHero: Boolean! @access(to: [CONTENT_LEAD, SET_VIDEO_HERO])
  }
`

/** Nobody has vetted an automatic choice, so it must have a picture and must not be explicit. */
const PRESENTABLE = { ...LISTED, isExplicit_not_eq: true, thumbnailPhoto: { isAccepted_eq: true } }

async function automaticChoice({ publicReader, leaders }: Context): Promise<Row | undefined> {
  const args = { where: PRESENTABLE, limit: 1 }
  const [popular] = await mostViewedIn(TREND_DAYS, publicReader, args, leaders)
  return popular ?? (await publicReader.list('Video', { ...args, orderBy: ['createdAt_DESC'] }))[0]
}

async function urlOf(objectId: unknown, context: Context): Promise<string> {
  const object = objectId ? await context.publicReader.byId('StorageDataObject', objectId as string) : null
  return (object && (await resolveUrls(object, context))[0]) ?? ''
}

const Query = {
  async videoHero(_: unknown, __: unknown, context: Context) {
    const set = await context.db.selectFrom('featuredVideo').selectAll().executeTakeFirst()
    const [chosen] = set ? await context.publicReader.list('Video', { where: { ...LISTED, id_eq: set.videoId } }) : []
    const video = chosen ?? (await automaticChoice(context))
    const choice = chosen && set
    return (
      video && {
        id: video.id,
        video,
        activatedAt: choice?.activatedAt,
        heroTitle: choice?.title || (video.title ?? ''),
        heroPosterUrl: () => choice?.posterUrl || urlOf(video.thumbnailPhotoId, context),
        heroVideoCutUrl: () => choice?.cutUrl || urlOf(video.mediaId, context),
      }
    )
  },
}

type HeroArgs = Record<'videoId' | 'heroTitle' | 'heroPosterUrl' | 'videoCutUrl', string>

const Mutation = {
  async setVideoHero(_: unknown, { videoId, heroTitle, heroPosterUrl, videoCutUrl }: HeroArgs, context: Context) {
    ensureNoNul(heroTitle)
    if (heroTitle.length > MAX_TITLE_LENGTH) throw badInput(`A headline has at most ${MAX_TITLE_LENGTH} characters`)
    const posterUrl = webUrlOf('A poster', heroPosterUrl) ?? ''
    const cutUrl = webUrlOf('A cut', videoCutUrl) ?? ''
    if (!(await context.publicReader.count('Video', { ...LISTED, id_eq: videoId })))
      throw badInput('Only a public video that plays can be featured')
    await context.db.transaction().execute(async (db) => {
      await db.deleteFrom('featuredVideo').execute()
      await db.insertInto('featuredVideo').values({ videoId, title: heroTitle, posterUrl, cutUrl }).execute()
    })
    return { id: videoId }
  },

  async unsetVideoHero(_: unknown, __: unknown, context: Context) {
    return (await context.db.deleteFrom('featuredVideo').returning('videoId').execute()).length > 0
  },
}

export const featuredApi = { typeDefs, resolvers: { Query, Mutation } }
