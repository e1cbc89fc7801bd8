import { graphql } from '#client/graphql/graphql.ts'
import { Asset, VideoSummary } from '#client/queries.ts'

export const StoredFile = graphql(
  `
    fragment StoredFile on StorageDataObject {
      ...Asset
      size
      ipfsHash
    }
  `,
  [Asset],
)

export const MyChannels = graphql(
  `
    query MyChannels($where: ChannelWhereInput) {
      channels(where: $where, orderBy: [createdAt_ASC], limit: 100) {
        id
        title
        description
        language
        isPublic
        isCensored
        rewardAccount
        followsNum
        videoViewsNum
        ownerMember {
          id
        }
        avatarPhoto {
          ...StoredFile
        }
        coverPhoto {
          ...StoredFile
        }
      }
    }
  `,
  [StoredFile],
)

export const Collaborators = graphql(`
  query Collaborators($where: CollaboratorWhereInput) @governance {
    collaborators(where: $where, limit: 100) {
      id
      permissions
      channel {
        id
      }
      member {
        id
        handle
      }
    }
  }
`)

export const CategoryChoices = graphql(`
  query CategoryChoices {
    videoCategories(orderBy: [name_ASC], limit: 200) {
      id
      name
    }
  }
`)

export const VideoFiles = graphql(
  `
    fragment VideoFiles on Video {
      id
      media {
        ...StoredFile
      }
      thumbnailPhoto {
        ...StoredFile
      }
      subtitles {
        id
        type
        language
        mimeType
        asset {
          ...StoredFile
        }
      }
    }
  `,
  [StoredFile],
)

export const MyVideos = graphql(
  `
    query MyVideos($where: VideoWhereInput, $orderBy: [VideoOrderByInput!], $offset: Int, $limit: Int) {
      videos(where: $where, orderBy: $orderBy, offset: $offset, limit: $limit) {
        ...VideoSummary
        ...VideoFiles
        isPublic
        viewsNum
        commentsCount
      }
    }
  `,
  [VideoSummary, VideoFiles],
)

export const VideoCount = graphql(`
  query VideoCount($where: VideoWhereInput) {
    videosConnection(where: $where, orderBy: [id_ASC], first: 1) {
      totalCount
    }
  }
`)

export const VideoToEdit = graphql(
  `
    query VideoToEdit($id: String!) {
      videoById(id: $id) {
        ...VideoFiles
        title
        description
        language
        isPublic
        isExplicit
        hasMarketing
        isCommentSectionEnabled
        channel {
          id
        }
        category {
          id
        }
        license {
          id
          code
          attribution
          customText
        }
      }
    }
  `,
  [VideoFiles],
)

export const ChannelsCreated = graphql(`
  query ChannelsCreated($id: String!) {
    membershipById(id: $id) {
      id
      totalChannelsCreated
    }
  }
`)

export const VideosCreated = graphql(`
  query VideosCreated($id: String!) {
    channelById(id: $id) {
      id
      totalVideosCreated
    }
  }
`)

export const SignAppAction = graphql(`
  mutation SignAppAction(
    $actionType: AppActionActionType!
    $creatorId: String!
    $nonce: Float!
    $assets: String!
    $rawAction: String!
  ) {
    signAppActionCommitment(
      actionType: $actionType
      creatorId: $creatorId
      nonce: $nonce
      assets: $assets
      rawAction: $rawAction
    ) {
      signature
    }
  }
`)

export const ChannelViews = graphql(`
  query ChannelViews($channelId: String!, $videoId: String, $days: Int!) @gateway {
    channelViews(channelId: $channelId, videoId: $videoId, days: $days) {
      date
      views
    }
  }
`)
