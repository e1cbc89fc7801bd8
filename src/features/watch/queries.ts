import { graphql } from '#client/graphql/graphql.ts'
import { Asset, VideoSummary } from '#client/queries.ts'

export const CategoriesInUse = graphql(`
  query CategoriesInUse($where: VideoCategoryWhereInput) {
    videoCategories(where: $where, orderBy: [name_ASC], limit: 30) {
      id
      name
    }
  }
`)

export const VideoDetails = graphql(
  `
    query VideoDetails($id: String!) {
      video: videoById(id: $id) {
        ...VideoSummary
        description
        commentsCount
        isCommentSectionEnabled
        category {
          id
          name
        }
        media {
          ...Asset
        }
        subtitles {
          id
          language
          asset {
            ...Asset
          }
        }
      }
    }
  `,
  [VideoSummary, Asset],
)

export const Comments = graphql(`
  query Comments($where: CommentWhereInput, $offset: Int, $limit: Int) {
    comments(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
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

export const ChannelDetails = graphql(
  `
    query ChannelDetails($id: String!) {
      channel: channelById(id: $id) {
        id
        title
        description
        createdAt
        avatarPhoto {
          ...Asset
        }
        ownerMember {
          id
          handle
        }
      }
    }
  `,
  [Asset],
)
