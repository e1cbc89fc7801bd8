import { graphql } from '#client/graphql/graphql.ts'

export const Categories = graphql(`
  query Categories($where: ForumCategoryWhereInput) @governance {
    forumCategories(where: $where, orderBy: [createdAt_ASC], limit: 100) {
      id
      title
      description
      parent {
        id
      }
      status {
        __typename
      }
    }
  }
`)

/** The chain allows forty categories at most, so pages load them all and walk the tree themselves. */
export const ALL_CATEGORIES = {
  where: { status_json: { isTypeOf_in: ['CategoryStatusActive', 'CategoryStatusArchived'] } },
}

export const Threads = graphql(`
  query Threads($where: ForumThreadWhereInput, $orderBy: [ForumThreadOrderByInput!], $offset: Int, $limit: Int)
  @governance {
    forumThreads(where: $where, orderBy: $orderBy, offset: $offset, limit: $limit) {
      id
      title
      createdAt
      updatedAt
      isSticky
      visiblePostsCount
      author {
        id
        handle
      }
      category {
        id
        title
      }
    }
  }
`)

export const ThreadDetails = graphql(`
  query ThreadDetails($thread: ForumThreadWhereUniqueInput!, $posts: ForumPostWhereInput, $offset: Int, $limit: Int)
  @governance {
    thread: forumThreadByUniqueInput(where: $thread) {
      id
      title
      isVisible
      visiblePostsCount
      status {
        __typename
      }
      category {
        id
        title
      }
    }
    posts: forumPosts(where: $posts, orderBy: [createdAt_ASC], offset: $offset, limit: $limit) {
      id
      text
      createdAt
      author {
        id
        handle
      }
    }
  }
`)
