import { graphql } from '#client/graphql/graphql.ts'

const Relative = graphql(`
  fragment Relative on DirectoryEntity {
    id
    title
    createdAt
    isPublished
    isFrozen
    isHidden
    class {
      id
      name
    }
  }
`)

export const Children = graphql(
  `
    query Children($where: DirectoryEntityWhereInput, $offset: Int, $limit: Int) @gateway {
      children: directoryEntities(where: $where, orderBy: number_ASC, offset: $offset, limit: $limit) {
        ...Relative
      }
    }
  `,
  [Relative],
)

export const Referrers = graphql(
  `
    query Referrers($id: String!, $where: DirectoryEntityWhereInput, $offset: Int, $limit: Int) @gateway {
      entity: directoryEntityById(id: $id) {
        id
        referrers(where: $where, offset: $offset, limit: $limit) {
          ...Relative
        }
      }
    }
  `,
  [Relative],
)

export const Changes = graphql(`
  query Changes($id: String!, $offset: Int, $limit: Int) @gateway {
    changes: directoryChanges(
      where: { entity: { id_eq: $id } }
      orderBy: createdAt_DESC
      offset: $offset
      limit: $limit
    ) {
      id
      createdAt
      kind
      actor
      rationale
      sender {
        id
        handle
      }
      edits {
        property
        before
        after
      }
    }
  }
`)
