import { graphql } from '#client/graphql/graphql.ts'

export const DirectoryRecords = graphql(`
  query DirectoryRecords($kind: DirectoryRecordKind!, $ids: [String!]!) @gateway {
    directoryRecords(kind: $kind, ids: $ids)
  }
`)

export const RemarkOutcome = graphql(`
  query RemarkOutcome($id: String!) @gateway {
    outcome: directoryRemarkById(id: $id) {
      refusal
      createdIds
    }
  }
`)
