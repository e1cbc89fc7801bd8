import { graphql } from '#client/graphql/graphql.ts'
import { Asset } from '#client/queries.ts'

export const Profile = graphql(
  `
    query Profile($where: MembershipWhereInput) {
      memberships(where: $where, limit: 1) {
        id
        handle
        createdAt
        metadata {
          id
          name
          about
        }
        channels(where: { isPublic_eq: true }, orderBy: [createdAt_ASC], limit: 50) {
          id
          title
          description
          avatarPhoto {
            ...Asset
          }
        }
      }
    }
  `,
  [Asset],
)
