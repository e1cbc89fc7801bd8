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
