import { graphql } from '#client/graphql/graphql.ts'
import { VideoSummary } from '#client/queries.ts'

export const VideosToReview = graphql(
  `
    query VideosToReview($where: VideoWhereInput, $offset: Int, $limit: Int) {
      videos(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
        ...VideoSummary
      }
    }
  `,
  [VideoSummary],
)
