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
