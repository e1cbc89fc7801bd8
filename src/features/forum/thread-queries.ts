import { graphql } from '#client/graphql/graphql.ts'
import { ThreadFields, Unread } from './queries.ts'

export const Verdict = graphql(`
  fragment Verdict on PostModeratedEvent {
    id
    rationale
    actor {
      id
      membership {
        id
        handle
      }
    }
  }
`)

export const PostFields = graphql(
  `
    fragment PostFields on ForumPost {
      id
      text
      createdAt
      isVisible
      status {
        __typename
      }
      author {
        id
        handle
      }
      edits {
        id
      }
      repliesTo {
        id
        text
        isVisible
        author {
          id
          handle
        }
        thread {
          id
        }
      }
      postmoderatedeventpost {
        ...Verdict
      }
    }
  `,
  [Verdict],
)

export const ThreadHead = graphql(
  `
    fragment ThreadHead on ForumThread {
      ...ThreadFields
      threadmoderatedeventthread {
        id
        rationale
        actor {
          id
          membership {
            id
            handle
          }
        }
      }
    }
  `,
  [ThreadFields],
)

export const ThreadPage = graphql(
  `
    query ThreadPage($thread: ForumThreadWhereUniqueInput!, $posts: ForumPostWhereInput, $offset: Int, $limit: Int)
    @governance {
      thread: forumThreadByUniqueInput(where: $thread) {
        ...ThreadHead
      }
      posts: forumPosts(where: $posts, orderBy: [createdAt_ASC], offset: $offset, limit: $limit) {
        ...PostFields
      }
      all: forumPostsConnection(where: $posts) {
        totalCount
      }
    }
  `,
  [ThreadHead, PostFields],
)

/** It finds its posts by position and counts nothing, so a page takes as long in any thread. */
export const GatewayThreadPage = graphql(
  `
    query GatewayThreadPage($thread: ForumThreadWhereUniqueInput!, $posts: ForumPostWhereInput, $memberId: String!)
    @gateway {
      thread: forumThreadByUniqueInput(where: $thread) {
        ...ThreadHead
        ...Unread
        postsCount
        isWatched
        poll {
          id
          question
          closesAt
          options(orderBy: [index_ASC]) {
            id
            index
            text
            votesCount
          }
          myVotes: votes(where: { member: { id_eq: $memberId } }) {
            id
            option {
              id
            }
          }
        }
      }
      posts: forumPosts(where: $posts, orderBy: [position_ASC]) {
        ...PostFields
        reactionCounts {
          id
          reaction
          count
        }
        myReactions: reactions(where: { member: { id_eq: $memberId } }) {
          id
          reaction
        }
      }
    }
  `,
  [ThreadHead, Unread, PostFields],
)

export const PostPosition = graphql(`
  query PostPosition($id: String!) @gateway {
    post: forumPostById(id: $id) {
      id
      position
      thread {
        id
      }
    }
  }
`)

export const PostTime = graphql(`
  query PostTime($where: ForumPostWhereUniqueInput!) @governance {
    post: forumPostByUniqueInput(where: $where) {
      id
      createdAt
      thread {
        id
      }
    }
  }
`)

export const PostsBefore = graphql(`
  query PostsBefore($earlier: ForumPostWhereInput, $together: ForumPostWhereInput) @governance {
    earlier: forumPostsConnection(where: $earlier) {
      totalCount
    }
    together: forumPosts(where: $together, orderBy: [createdAt_ASC], limit: 1000) {
      id
    }
  }
`)

export const PostHistory = graphql(`
  query PostHistory(
    $opening: ThreadCreatedEventWhereInput
    $reply: PostAddedEventWhereInput
    $edits: PostTextUpdatedEventWhereInput
  ) @governance {
    opening: threadCreatedEvents(where: $opening) {
      id
      createdAt
      text
    }
    reply: postAddedEvents(where: $reply) {
      id
      createdAt
      text
    }
    edits: postTextUpdatedEvents(where: $edits, orderBy: [createdAt_ASC], limit: 1000) {
      id
      createdAt
      text: newText
    }
  }
`)

export const PostIds = graphql(`
  query PostIds($where: ForumPostWhereInput, $limit: Int) @governance {
    posts: forumPosts(where: $where, orderBy: [createdAt_ASC], limit: $limit) {
      id
    }
  }
`)

export const ThreadIds = graphql(`
  query ThreadIds($where: ForumThreadWhereInput, $limit: Int) @governance {
    threads: forumThreads(where: $where, limit: $limit) {
      id
    }
  }
`)
