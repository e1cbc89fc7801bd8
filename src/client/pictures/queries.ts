import { graphql } from '../graphql/graphql.ts'

export const PictureFiles = graphql(`
  query PictureFiles($where: StorageDataObjectWhereInput, $limit: Int) {
    storageDataObjects(where: $where, limit: $limit) {
      id
      isAccepted
      resolvedUrls
      storageBag {
        id
      }
    }
  }
`)

export const OwnChannels = graphql(`
  query OwnChannels($where: ChannelWhereInput) {
    channels(where: $where, orderBy: [createdAt_ASC], limit: 50) {
      id
      title
      isPublic
      avatarPhoto {
        id
      }
      coverPhoto {
        id
      }
    }
  }
`)

export const Avatars = graphql(`
  query Avatars($where: MembershipWhereInput, $limit: Int) {
    memberships(where: $where, limit: $limit) {
      id
      handle
      metadata {
        id
        avatar {
          ... on AvatarUri {
            avatarUri
          }
        }
      }
    }
  }
`)
