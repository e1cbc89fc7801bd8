import { graphql } from '../graphql/graphql.ts'

export const VideoHidingReason = graphql(`
  query VideoHidingReason($where: VideoVisibilitySetByModeratorEventWhereInput) @governance {
    events: videoVisibilitySetByModeratorEvents(where: $where, orderBy: [createdAt_DESC], limit: 1) {
      id
      rationale
    }
  }
`)

export const ChannelHidingReason = graphql(`
  query ChannelHidingReason($where: ChannelVisibilitySetByModeratorEventWhereInput) @governance {
    events: channelVisibilitySetByModeratorEvents(where: $where, orderBy: [createdAt_DESC], limit: 1) {
      id
      rationale
    }
  }
`)

export const VideosHiddenHere = graphql(`
  query VideosHiddenHere($ids: [String!]) @gateway {
    items: videos(where: { id_in: $ids }) {
      id
      hiddenReason
    }
  }
`)

export const ChannelsHiddenHere = graphql(`
  query ChannelsHiddenHere($ids: [String!]) @gateway {
    items: channels(where: { id_in: $ids }) {
      id
      hiddenReason
    }
  }
`)
