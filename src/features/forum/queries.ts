/** Categories and lists of threads. A page's main query has two forms: the query node's, and ours with more in it. */
import { graphql } from '#client/graphql/graphql.ts'

export const CategoryFields = graphql(`
  fragment CategoryFields on ForumCategory {
    id
    title
    description
    parent {
      id
    }
    status {
      __typename
    }
    moderators {
      id
      isActive
      membership {
        id
        handle
      }
    }
  }
`)

export const CategoryExtras = graphql(`
  fragment CategoryExtras on ForumCategory {
    isHidden
    isWatched
    visibleThreadsCount
    visiblePostsCount
    lastActiveThread {
      id
      updatedAt
    }
  }
`)

export const Categories = graphql(
  `
    query Categories($where: ForumCategoryWhereInput) @governance {
      forumCategories(where: $where, orderBy: [createdAt_ASC], limit: 100) {
        ...CategoryFields
      }
    }
  `,
  [CategoryFields],
)

export const GatewayCategories = graphql(
  `
    query GatewayCategories($where: ForumCategoryWhereInput) @gateway {
      forumCategories(where: $where, orderBy: [createdAt_ASC], limit: 100) {
        ...CategoryFields
        ...CategoryExtras
      }
    }
  `,
  [CategoryFields, CategoryExtras],
)

export const ThreadFields = graphql(`
  fragment ThreadFields on ForumThread {
    id
    title
    createdAt
    updatedAt
    isSticky
    isVisible
    visiblePostsCount
    status {
      __typename
    }
    author {
      id
      handle
    }
    category {
      id
      title
    }
    tags {
      id
    }
  }
`)

export const Unread = graphql(`
  fragment Unread on ForumThread {
    id
    unread {
      count
      firstPosition
      isNew
    }
  }
`)

export const ThreadExtras = graphql(
  `
    fragment ThreadExtras on ForumThread {
      ...Unread
      lastPost {
        id
        author {
          id
          handle
        }
      }
      poll {
        id
      }
    }
  `,
  [Unread],
)

export const Threads = graphql(
  `
    query Threads($where: ForumThreadWhereInput, $orderBy: [ForumThreadOrderByInput!], $offset: Int, $limit: Int)
    @governance {
      threads: forumThreads(where: $where, orderBy: $orderBy, offset: $offset, limit: $limit) {
        ...ThreadFields
      }
    }
  `,
  [ThreadFields],
)

export const GatewayThreads = graphql(
  `
    query GatewayThreads($where: ForumThreadWhereInput, $orderBy: [ForumThreadOrderByInput!], $offset: Int, $limit: Int)
    @gateway {
      threads: forumThreads(where: $where, orderBy: $orderBy, offset: $offset, limit: $limit) {
        ...ThreadFields
        ...ThreadExtras
      }
    }
  `,
  [ThreadFields, ThreadExtras],
)

export const UnreadThreads = graphql(
  `
    query UnreadThreads($offset: Int, $limit: Int) @gateway {
      threads: unreadForumThreads(offset: $offset, limit: $limit) {
        ...ThreadFields
        ...ThreadExtras
      }
    }
  `,
  [ThreadFields, ThreadExtras],
)

export const Tags = graphql(`
  query Tags($offset: Int, $limit: Int) @governance {
    tags: forumThreadTags(
      where: { visibleThreadsCount_gt: 0 }
      orderBy: [visibleThreadsCount_DESC]
      offset: $offset
      limit: $limit
    ) {
      id
      visibleThreadsCount
    }
  }
`)
