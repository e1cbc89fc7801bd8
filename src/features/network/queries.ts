import { graphql } from '#client/graphql/graphql.ts'

const Place = graphql(`
  fragment Place on NodeLocationMetadata {
    countryCode
    city
    coordinates {
      latitude
      longitude
    }
  }
`)

export const StorageBuckets = graphql(
  `
    query StorageBuckets {
      storageBuckets(limit: 1000) {
        id
        acceptingNewBags
        dataObjectsSize
        dataObjectsSizeLimit
        dataObjectsCount
        dataObjectCountLimit
        operatorStatus {
          __typename
          ... on StorageBucketOperatorStatusInvited {
            workerId
          }
          ... on StorageBucketOperatorStatusActive {
            workerId
          }
        }
        operatorMetadata {
          id
          nodeEndpoint
          extra
          nodeLocation {
            ...Place
          }
        }
      }
    }
  `,
  [Place],
)

export const Families = graphql(
  `
    query Families {
      families: distributionBucketFamilies(limit: 200) {
        id
        metadata {
          id
          region
          description
          latencyTestTargets
          areas {
            __typename
            ... on GeographicalAreaContinent {
              continentCode
            }
            ... on GeographicalAreaCountry {
              countryCode
            }
            ... on GeographicalAreaSubdivistion {
              subdivisionCode
            }
          }
        }
      }
      buckets: distributionBuckets(orderBy: [bucketIndex_ASC], limit: 400) {
        id
        acceptingNewBags
        distributing
        family {
          id
        }
        operators(orderBy: [workerId_ASC], limit: 40) {
          id
          workerId
          status
          metadata {
            id
            nodeEndpoint
            extra
            nodeLocation {
              ...Place
            }
          }
        }
      }
    }
  `,
  [Place],
)

export const NodeHealth = graphql(`
  query NodeHealth($kind: NodeKind) @gateway {
    networkNodes(kind: $kind) {
      id
      capacity
      status
      latencyMs
      version
      lastUpAt
    }
  }
`)

export const NodeWorkers = graphql(`
  query NodeWorkers($where: WorkerWhereInput) @governance {
    workers(where: $where, limit: 200) {
      id
      runtimeId
      isLead
      membership {
        id
        handle
      }
    }
  }
`)

export const FileOwners = graphql(`
  query FileOwners($where: ChannelWhereInput) {
    channels(where: $where, orderBy: [createdAt_ASC], limit: 100) {
      id
      title
      avatarPhoto {
        id
      }
      coverPhoto {
        id
      }
    }
  }
`)

export const StoredFiles = graphql(`
  query StoredFiles($where: StorageDataObjectWhereInput, $offset: Int, $limit: Int) {
    files: storageDataObjects(where: $where, orderBy: [createdAt_DESC, id_DESC], offset: $offset, limit: $limit) {
      id
      size
      createdAt
      isAccepted
      storageBag {
        id
        storageBuckets(limit: 50) {
          id
          storageBucket {
            id
            operatorMetadata {
              id
              nodeEndpoint
            }
          }
        }
      }
    }
  }
`)

export const FileUses = graphql(`
  query FileUses($where: VideoWhereInput) {
    videos(where: $where, limit: 100) {
      id
      title
      media {
        id
      }
      thumbnailPhoto {
        id
      }
      subtitles(limit: 100) {
        id
        asset {
          id
        }
      }
    }
  }
`)
