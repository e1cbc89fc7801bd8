import { graphql } from '../graphql/graphql.ts'

export const UploadTargets = graphql(`
  query UploadTargets($where: StorageBucketWhereInput) {
    storageBuckets(where: $where) {
      id
      operatorMetadata {
        id
        nodeEndpoint
      }
    }
  }
`)

export const Acceptance = graphql(`
  query Acceptance($id: String!) {
    storageDataObjectById(id: $id) {
      id
      isAccepted
    }
  }
`)

export const OpenBuckets = graphql(`
  query OpenBuckets($storage: StorageBucketWhereInput, $distribution: DistributionBucketWhereInput) {
    storageBuckets(where: $storage, limit: 500) {
      id
      dataObjectsSize
      dataObjectsSizeLimit
      dataObjectsCount
      dataObjectCountLimit
    }
    distributionBuckets(where: $distribution, limit: 500) {
      id
    }
  }
`)
