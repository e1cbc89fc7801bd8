import { graphql } from '#client/graphql/graphql.ts'
import { Asset, VideoSummary } from '#client/queries.ts'

export const FoundChannel = graphql(
  `
    fragment FoundChannel on Channel {
      id
      title
      description
      avatarPhoto {
        ...Asset
      }
    }
  `,
  [Asset],
)

export const FoundMember = graphql(`
  fragment FoundMember on Membership {
    id
    handle
    metadata {
      id
      name
      about
    }
  }
`)

export const FoundPost = graphql(`
  fragment FoundPost on ForumPost {
    id
    text
    createdAt
    author {
      id
      handle
    }
    thread {
      id
      title
      category {
        id
        title
      }
    }
  }
`)

export const RankedSearch = graphql(
  `
    query RankedSearch(
      $text: String!
      $videos: VideoWhereInput
      $videoOrder: [VideoOrderByInput!]
      $channels: ChannelWhereInput
      $posts: ForumPostWhereInput
      $offset: Int
      $videoLimit: Int
      $channelLimit: Int
      $memberLimit: Int
      $postLimit: Int
    ) @gateway {
      textSearch(text: $text) {
        videos(where: $videos, orderBy: $videoOrder, offset: $offset, limit: $videoLimit) {
          ...VideoSummary
        }
        channels(where: $channels, offset: $offset, limit: $channelLimit) {
          ...FoundChannel
        }
        memberships(offset: $offset, limit: $memberLimit) {
          ...FoundMember
        }
        forumPosts(where: $posts, offset: $offset, limit: $postLimit) {
          ...FoundPost
        }
      }
    }
  `,
  [VideoSummary, FoundChannel, FoundMember, FoundPost],
)

export const ContentContaining = graphql(
  `
    query ContentContaining(
      $videos: VideoWhereInput
      $videoOrder: [VideoOrderByInput!]
      $channels: ChannelWhereInput
      $members: MembershipWhereInput
      $offset: Int
      $videoLimit: Int
      $channelLimit: Int
      $memberLimit: Int
    ) {
      videos(where: $videos, orderBy: $videoOrder, offset: $offset, limit: $videoLimit) {
        ...VideoSummary
      }
      channels(where: $channels, orderBy: [createdAt_ASC], offset: $offset, limit: $channelLimit) {
        ...FoundChannel
      }
      memberships(where: $members, orderBy: [createdAt_ASC], offset: $offset, limit: $memberLimit) {
        ...FoundMember
      }
    }
  `,
  [VideoSummary, FoundChannel, FoundMember],
)

export const PostsContaining = graphql(
  `
    query PostsContaining($posts: ForumPostWhereInput, $offset: Int, $postLimit: Int) @governance {
      forumPosts(where: $posts, orderBy: [createdAt_DESC], offset: $offset, limit: $postLimit) {
        ...FoundPost
      }
    }
  `,
  [FoundPost],
)

export const Suggestions = graphql(`
  query Suggestions($text: String!, $videos: VideoWhereInput, $channels: ChannelWhereInput, $posts: ForumPostWhereInput)
  @gateway {
    textSearch(text: $text) {
      videos(where: $videos, limit: 4) {
        id
        title
      }
      channels(where: $channels, limit: 2) {
        id
        title
      }
      memberships(limit: 2) {
        id
        handle
      }
      forumPosts(where: $posts, limit: 2) {
        id
        thread {
          id
          title
        }
      }
    }
  }
`)

export const VideoCategoryNames = graphql(`
  query VideoCategoryNames($where: VideoCategoryWhereInput) {
    videoCategories(where: $where, orderBy: [name_ASC], limit: 100) {
      id
      name
    }
  }
`)

export const ForumCategoryNames = graphql(`
  query ForumCategoryNames($where: ForumCategoryWhereInput) @governance {
    forumCategories(where: $where, orderBy: [title_ASC], limit: 100) {
      id
      title
    }
  }
`)
