import { graphql } from '#client/graphql/graphql.ts'

export const ModerationLog = graphql(`
  query ModerationLog($where: ForumModerationWhereInput, $offset: Int, $limit: Int) @gateway {
    entries: forumModerations(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
      id
      createdAt
      action
      rationale
      actor {
        id
        membership {
          id
          handle
        }
      }
      moderator {
        id
        membership {
          id
          handle
        }
      }
      category {
        id
        title
      }
      thread {
        id
        title
      }
      post {
        id
        author {
          id
          handle
        }
      }
    }
  }
`)

export const ReportedPosts = graphql(`
  query ReportedPosts($offset: Int, $limit: Int) @gateway {
    reported: reportedForumPosts(offset: $offset, limit: $limit) {
      post {
        id
        text
        createdAt
        status {
          __typename
        }
        author {
          id
          handle
        }
        thread {
          id
          title
          category {
            id
          }
        }
      }
      reports {
        rationale
        createdAt
        reporter {
          id
          handle
        }
      }
    }
  }
`)

export const DismissReports = graphql(`
  mutation DismissReports($postId: ID!) @gateway {
    dismissForumPostReports(postId: $postId)
  }
`)

export const ForumWorkers = graphql(`
  query ForumWorkers($where: WorkerWhereInput) @governance {
    workers(where: $where, orderBy: [createdAt_ASC], limit: 100) {
      id
      membership {
        id
        handle
      }
    }
  }
`)
