import { graphql } from '#client/graphql/graphql.ts'

export const FindMembers = graphql(`
  query FindMembers($where: MembershipWhereInput) {
    memberships(where: $where, orderBy: [createdAt_ASC], limit: 100) {
      id
      handle
      controllerAccount
    }
  }
`)
