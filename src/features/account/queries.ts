import { graphql } from '#client/graphql/graphql.ts'

export const FindMember = graphql(`
  query FindMember($where: MembershipWhereInput) {
    memberships(where: $where, limit: 1) {
      id
      handle
    }
  }
`)
