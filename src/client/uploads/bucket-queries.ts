import { graphql } from '../graphql/graphql.ts'

export const OpenBuckets = graphql(`
  query OpenBuckets($storage: StorageBucketWhereInput, $distribution: DistributionBucketWhereInput) {
    storageBuckets(where: $storage, limit: 500) {
      id
      dataObjectsSize
      dataObjectsSizeLimit
      dataObjectsCount
      dataObjectCountLimit
      operatorMetadata {
        id
        nodeEndpoint
      }
    }
    distributionBuckets(where: $distribution, limit: 500) {
      id
      operators(limit: 40) {
        id
        metadata {
          id
          nodeEndpoint
        }
      }
    }
  }
`)

export const CheckedNodes = graphql(`
  query CheckedNodes @gateway {
    networkNodes {
      id
      status
      capacity
    }
  }
`)
