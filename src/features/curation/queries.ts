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

export const Curators = graphql(`
  query Curators($where: WorkerWhereInput) @governance {
    workers(where: $where, orderBy: [createdAt_ASC], limit: 1000) {
      id
      runtimeId
      isLead
      isActive
      membership {
        id
        handle
      }
    }
  }
`)

export const CurationLog = graphql(`
  query CurationLog($where: ContentModerationWhereInput, $offset: Int, $limit: Int) @gateway {
    entries: contentModerations(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
      id
      createdAt
      action
      rationale
      subjectId
      actor {
        id
        membership {
          id
          handle
        }
      }
      curator {
        id
        membership {
          id
          handle
        }
      }
      video {
        id
        title
      }
      channel {
        id
        title
      }
    }
  }
`)

export const WatchedWords = graphql(`
  query WatchedWords @gateway {
    watchedWords {
      pattern
      text
      createdAt
      matchCount
      addedBy {
        id
        handle
      }
    }
  }
`)

export const AddWatchedWords = graphql(`
  mutation AddWatchedWords($texts: [String!]!) @gateway {
    addWatchedWords(texts: $texts)
  }
`)

export const RemoveWatchedWord = graphql(`
  mutation RemoveWatchedWord($pattern: String!) @gateway {
    removeWatchedWord(pattern: $pattern)
  }
`)
