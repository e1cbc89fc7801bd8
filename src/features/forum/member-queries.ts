import { graphql } from '#client/graphql/graphql.ts'
import { Unread } from './queries.ts'

export const MarkThreadRead = graphql(
  `
    mutation MarkThreadRead($threadId: ID!, $position: Int!) @gateway {
      markForumThreadRead(threadId: $threadId, position: $position) {
        ...Unread
      }
    }
  `,
  [Unread],
)

export const MarkAllThreadsRead = graphql(`
  mutation MarkAllThreadsRead @gateway {
    markAllForumThreadsRead
  }
`)

export const WatchThread = graphql(`
  mutation WatchThread($id: ID!, $isWatched: Boolean!) @gateway {
    watchForumThread(id: $id, isWatched: $isWatched) {
      id
      isWatched
    }
  }
`)

export const WatchCategory = graphql(`
  mutation WatchCategory($id: ID!, $isWatched: Boolean!) @gateway {
    watchForumCategory(id: $id, isWatched: $isWatched) {
      id
      isWatched
    }
  }
`)

export const ReportPost = graphql(`
  mutation ReportPost($postId: ID!, $rationale: String!) @gateway {
    reportForumPost(postId: $postId, rationale: $rationale)
  }
`)

export const PostsWithDeposits = graphql(`
  query PostsWithDeposits($where: ForumPostWhereInput, $offset: Int, $limit: Int) @governance {
    posts: forumPosts(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
      id
      text
      createdAt
      thread {
        id
        title
        category {
          id
        }
      }
    }
  }
`)
