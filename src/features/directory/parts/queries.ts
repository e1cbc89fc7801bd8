import { graphql } from '#client/graphql/graphql.ts'

export const UnlistingReason = graphql(`
  query UnlistingReason($id: String!) @gateway {
    changes: directoryChanges(where: { entity: { id_eq: $id }, kind_eq: HIDDEN }, orderBy: createdAt_DESC, limit: 1) {
      id
      rationale
    }
  }
`)
