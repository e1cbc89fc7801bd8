import { graphql } from '#client/graphql/graphql.ts'
import { VideoSummary } from '#client/queries.ts'

export const WatchHistory = graphql(
  `
    query WatchHistory($offset: Int, $limit: Int) @gateway {
      watchHistory(offset: $offset, limit: $limit) {
        position
        watchedAt
        video {
          ...VideoSummary
        }
      }
    }
  `,
  [VideoSummary],
)

export const WatchPosition = graphql(`
  query WatchPosition($videoId: String) @gateway {
    watchHistory(videoId: $videoId) {
      position
      watchedAt
    }
  }
`)

export const SaveProgress = graphql(`
  mutation SaveProgress($entries: [WatchProgressInput!]!) @gateway {
    saveWatchProgress(entries: $entries)
  }
`)

export const ClearHistory = graphql(`
  mutation ClearHistory($videoId: String) @gateway {
    clearWatchHistory(videoId: $videoId)
  }
`)
