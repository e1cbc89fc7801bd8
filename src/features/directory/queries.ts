import { graphql, type ResultOf } from '#client/graphql/graphql.ts'
import { Asset } from '#client/queries.ts'

/** It has the shape of the rules' own `Class`. */
const WholeClass = graphql(`
  fragment WholeClass on DirectoryClass {
    id
    name
    description
    entityCount
    schemas
    properties {
      name
      description
      type
      isRequired
      maxItems
      maxLength
      classId
    }
    permissions {
      creatorGroupIds
      maintainerGroupIds
      isCreationBlocked
      areValuesLocked
      isGroupControlled
      lockedFromController {
        property
        initial
      }
      lockedFromMaintainers
      sameController
      maxEntities
      maxPerController
    }
  }
`)

export const ClassDetails = graphql(
  `
    query ClassDetails($id: String!) @gateway {
      found: directoryClassById(id: $id) {
        ...WholeClass
      }
    }
  `,
  [WholeClass],
)

export const Classes = graphql(`
  query Classes($offset: Int, $limit: Int) @gateway {
    classes: directoryClasses(orderBy: name_ASC, offset: $offset, limit: $limit) {
      id
      name
      description
      entityCount
    }
  }
`)

export const EntityRows = graphql(`
  query EntityRows(
    $className: String!
    $text: String
    $filters: [DirectoryFilter!]
    $where: DirectoryEntityWhereInput
    $sortBy: String
    $descending: Boolean
    $offset: Int
    $limit: Int
  ) @gateway {
    entities: directorySearch(
      className: $className
      text: $text
      filters: $filters
      where: $where
      sortBy: $sortBy
      descending: $descending
      offset: $offset
      limit: $limit
    ) {
      id
      title
      isPublished
      isFrozen
      isHidden
      values {
        id
        property
        items
        entities(limit: 3) {
          id
          title
        }
        videos(limit: 3) {
          id
          title
        }
        channels(limit: 3) {
          id
          title
        }
        members(limit: 3) {
          id
          handle
        }
      }
    }
  }
`)

export const EntityIds = graphql(`
  query EntityIds($className: String!, $text: String, $filters: [DirectoryFilter!], $where: DirectoryEntityWhereInput)
  @gateway {
    page: directorySearch(className: $className, text: $text, filters: $filters, where: $where, limit: 1000) {
      id
    }
  }
`)

export const EntityDetails = graphql(
  `
    query EntityDetails($id: String!) @gateway {
      entity: directoryEntityById(id: $id) {
        id
        title
        updatedAt
        controller
        schemas
        isPublished
        isFrozen
        isReferenceable
        isHidden
        class {
          ...WholeClass
        }
        parent {
          id
          title
        }
        values {
          id
          property
          items
          entities(limit: 500) {
            id
            title
          }
          videos(limit: 500) {
            id
            title
          }
          channels(limit: 500) {
            id
            title
          }
          members(limit: 500) {
            id
            handle
          }
          dataObjects(limit: 20) {
            ...Asset
          }
        }
      }
    }
  `,
  [WholeClass, Asset],
)

export type FullEntity = NonNullable<ResultOf<typeof EntityDetails>['entity']>
