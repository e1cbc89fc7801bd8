import { graphql } from '#client/graphql/graphql.ts'

export const Vouchers = graphql(`
  query Vouchers($id: String!, $offset: Int, $limit: Int) @gateway {
    vouchers: directoryVouchers(where: { class: { id_eq: $id } }, orderBy: count_DESC, offset: $offset, limit: $limit) {
      id
      controller
      count
      limit
    }
  }
`)
