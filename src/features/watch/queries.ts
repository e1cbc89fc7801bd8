import { graphql, type ResultOf } from '#client/graphql/graphql.ts'
import { Asset, VideoSummary } from '#client/queries.ts'

export const CategoriesInUse = graphql(`
  query CategoriesInUse($where: VideoCategoryWhereInput) {
    videoCategories(where: $where, orderBy: [name_ASC], limit: 30) {
      id
      name
    }
  }
`)

export const CategoryDetails = graphql(
  `
    query CategoryDetails($id: String!) {
      category: videoCategoryById(id: $id) {
        id
        name
        description
        featuredVideos {
          id
          video {
            ...VideoSummary
          }
        }
      }
    }
  `,
  [VideoSummary],
)

export const Highlights = graphql(
  `
    query Highlights($where: VideoWhereInput, $days: Int, $count: Int!) {
      hero: videoHero {
        id
        heroTitle
        heroPosterUrl
        video {
          ...VideoSummary
          description
          isPublic
        }
      }
      popular: mostViewedVideosConnection(
        where: $where
        periodDays: $days
        limit: $count
        first: $count
        orderBy: [viewsNum_DESC]
      ) {
        edges {
          node {
            ...VideoSummary
            description
          }
        }
      }
    }
  `,
  [VideoSummary],
)

export const VideoDetails = graphql(
  `
    query VideoDetails($id: String!) {
      video: videoById(id: $id) {
        ...VideoSummary
        description
        language
        isPublic
        hasMarketing
        commentsCount
        isCommentSectionEnabled
        reactionsCountByReactionId {
          reaction
          count
        }
        pinnedComment {
          id
        }
        category {
          id
          name
        }
        license {
          id
          code
          attribution
          customText
        }
        channel {
          id
          isCensored
          followsNum
          rewardAccount
          ownerMember {
            id
          }
        }
        media {
          ...Asset
        }
        mediaMetadata {
          id
          pixelWidth
          encoding {
            id
            codecName
          }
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

export type FullVideo = NonNullable<ResultOf<typeof VideoDetails>['video']>

export const RelatedVideos = graphql(
  `
    query RelatedVideos($sameChannel: VideoWhereInput, $sameCategory: VideoWhereInput, $others: VideoWhereInput) {
      sameChannel: videos(where: $sameChannel, orderBy: [createdAt_DESC], limit: 6) {
        ...VideoSummary
      }
      sameCategory: videos(where: $sameCategory, orderBy: [viewsNum_DESC, createdAt_DESC], limit: 6) {
        ...VideoSummary
      }
      others: videos(where: $others, orderBy: [createdAt_DESC], limit: 12) {
        ...VideoSummary
      }
    }
  `,
  [VideoSummary],
)

export const ChannelDetails = graphql(
  `
    query ChannelDetails($id: String!, $videos: VideoWhereInput) {
      channel: channelById(id: $id) {
        id
        title
        description
        createdAt
        isCensored
        followsNum
        videoViewsNum
        avatarPhoto {
          ...Asset
        }
        coverPhoto {
          ...Asset
        }
        ownerMember {
          id
          handle
        }
      }
      videos: videosConnection(where: $videos, orderBy: [createdAt_DESC], first: 1) {
        totalCount
      }
    }
  `,
  [Asset],
)

export const Channels = graphql(
  `
    query Channels($where: ChannelWhereInput, $limit: Int) {
      channels(where: $where, orderBy: [followsNum_DESC, createdAt_DESC], limit: $limit) {
        id
        title
        followsNum
        avatarPhoto {
          ...Asset
        }
      }
    }
  `,
  [Asset],
)

export const Follows = graphql(`
  query Follows {
    accountData {
      id
      followedChannels {
        channelId
      }
    }
  }
`)

export const Follow = graphql(`
  mutation Follow($channelId: String!) {
    result: followChannel(channelId: $channelId) {
      follows
    }
  }
`)

export const Unfollow = graphql(`
  mutation Unfollow($channelId: String!) {
    result: unfollowChannel(channelId: $channelId) {
      follows
    }
  }
`)

export const AddView = graphql(`
  mutation AddView($videoId: String!) {
    addVideoView(videoId: $videoId) {
      viewsNum
    }
  }
`)

export const OwnRating = graphql(`
  query OwnRating($where: VideoReactionWhereInput) {
    videoReactions(where: $where, limit: 1) {
      id
      reaction
    }
  }
`)

export const Admission = graphql(`
  query Admission($videoId: String!, $ban: BannedMemberWhereInput) {
    video: videoById(id: $videoId) {
      id
      isCommentSectionEnabled
    }
    bannedMembers(where: $ban, limit: 1) {
      id
    }
  }
`)

export const Bans = graphql(`
  query Bans($where: BannedMemberWhereInput, $offset: Int, $limit: Int) {
    bannedMembers(where: $where, orderBy: [id_ASC], offset: $offset, limit: $limit) {
      id
      member {
        id
        handle
      }
    }
  }
`)

export const TipTiers = graphql(`
  query TipTiers {
    tipTiers {
      SILVER
      GOLD
      DIAMOND
    }
  }
`)

export const LatestHiding = graphql(`
  query LatestHiding($where: VideoVisibilitySetByModeratorEventWhereInput) @governance {
    events: videoVisibilitySetByModeratorEvents(where: $where, orderBy: [createdAt_DESC], limit: 1) {
      id
      isHidden
    }
  }
`)
