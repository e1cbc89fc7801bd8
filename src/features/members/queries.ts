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
          avatar {
            ... on AvatarUri {
              avatarUri
            }
          }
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

export const MemberRoles = graphql(`
  query MemberRoles($where: WorkerWhereInput) @governance {
    workers(where: $where, orderBy: [createdAt_DESC], limit: 50) {
      id
      createdAt
      isLead
      isActive
      group {
        id
      }
    }
  }
`)

export const MemberPosts = graphql(`
  query MemberPosts($where: ForumPostWhereInput, $offset: Int, $limit: Int) @governance {
    forumPosts(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
      id
      text
      createdAt
      thread {
        id
        title
      }
    }
  }
`)
