import { sql } from 'kysely'
import { LISTED } from '#protocol/listed.ts'
import { takeTurn } from '../db/locks.ts'
import type { Context } from '../graphql/context.ts'
import { whereSql } from '../graphql/filter.ts'
import { badInput } from '../graphql/limits.ts'
import type { Row } from '../graphql/reader.ts'
import { VISITOR } from '../graphql/visibility.ts'
import { ensureFeaturable, MAX_FEATURES } from './features.ts'
import { webUrlOf } from './input.ts'

const typeDefs = /* GraphQL */ `
  type VideoFeaturedInCategory {
    id: String!
    category: VideoCategory!
    video: Video!
    videoCutUrl: String
  }

  input FeaturedVideoInput {
    videoId: String!
    videoCutUrl: String
  }

  type SetCategoryFeaturedVideosResult {
    categoryId: String!
    numberOfFeaturedVideosSet: Int!
    numberOfFeaturedVideosUnset: Int!
  }

  extend type VideoCategory {
    "In the operator’s order. A video counts while it is public, plays, and is in this category."
    featuredVideos: [VideoFeaturedInCategory!]!
  }

  extend type Mutation {
    "Replaces the category’s featured videos with up to ${MAX_FEATURES} others."
    setCategoryFeaturedVideos(categoryId: String!, videos: [FeaturedVideoInput!]!): SetCategoryFeaturedVideosResult!
      @access(to: SET_CATEGORY_FEATURED_VIDEOS)
  }
`

type Feature = Row & { categoryId: string; videoId: string }

interface Args {
  categoryId: string
  videos: { videoId: string; videoCutUrl?: string | null }[]
}

async function featuredVideos({ id }: Row, _: unknown, { db, reader }: Context): Promise<Row[]> {
  const features = await reader.batched('featuredVideos', id, async (ids) => {
    const { rows } = await sql<Feature>`select f.category_id || '-' || f.video_id as id, f.*
      from category_feature f join video t on t.id = f.video_id and t.category_id = f.category_id
      where f.category_id = any(${ids}) and ${whereSql({ viewer: VISITOR, entity: 'Video', row: 't' }, LISTED)}
      order by f.position, f.video_id`.execute(db)
    return ids.map((id) => rows.filter(({ categoryId }) => categoryId === id))
  })
  return reader.counted(features)
}

async function setCategoryFeaturedVideos(_: unknown, { categoryId, videos }: Args, { db, publicReader }: Context) {
  const videoIds = videos.map(({ videoId }) => videoId)
  if (videos.length > MAX_FEATURES) throw badInput(`A category features at most ${MAX_FEATURES} videos`)
  if (new Set(videoIds).size < videos.length) throw badInput('A video is featured once in a category')
  if (!(await publicReader.byId('VideoCategory', categoryId))) throw badInput('There is no such category')
  await ensureFeaturable(publicReader, categoryId, videoIds)
  const rows = videos.map(({ videoId, videoCutUrl }, position) => ({
    ...{ categoryId, videoId, position },
    videoCutUrl: webUrlOf('videoCutUrl', videoCutUrl),
  }))

  return db.transaction().execute(async (tx) => {
    await takeTurn(tx, 'featured videos')
    const unset = await tx.deleteFrom('categoryFeature').where('categoryId', '=', categoryId).returningAll().execute()
    if (rows.length) await tx.insertInto('categoryFeature').values(rows).execute()
    return { categoryId, numberOfFeaturedVideosSet: rows.length, numberOfFeaturedVideosUnset: unset.length }
  })
}

const resolvers = {
  VideoCategory: { featuredVideos },
  VideoFeaturedInCategory: {
    category: ({ categoryId }: Feature, _: unknown, { reader }: Context) => reader.byId('VideoCategory', categoryId),
    video: ({ videoId }: Feature, _: unknown, { reader }: Context) => reader.byId('Video', videoId),
  },
  Mutation: { setCategoryFeaturedVideos },
}

export const featuresApi = { typeDefs, resolvers }
