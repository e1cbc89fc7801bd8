import { graphql } from '#client/graphql/graphql.ts'
import { Asset, VideoSummary } from '#client/queries.ts'

export const MyChannels = graphql(
  `
    query MyChannels($where: ChannelWhereInput) {
      channels(where: $where, orderBy: [createdAt_ASC], limit: 100) {
        id
        title
        avatarPhoto {
          ...Asset
        }
      }
      videoCategories(orderBy: [name_ASC], limit: 200) {
        id
        name
      }
    }
  `,
  [Asset],
)

export const MyVideos = graphql(
  `
    query MyVideos($where: VideoWhereInput, $offset: Int, $limit: Int) {
      videos(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
        ...VideoSummary
        media {
          id
          isAccepted
          size
          ipfsHash
          storageBag {
            id
          }
        }
      }
    }
  `,
  [VideoSummary],
)

export const OpenBuckets = graphql(`
  query OpenBuckets($storage: StorageBucketWhereInput, $distribution: DistributionBucketWhereInput) {
    storageBuckets(where: $storage, limit: 500) {
      id
    }
    distributionBuckets(where: $distribution, limit: 500) {
      id
    }
  }
`)
