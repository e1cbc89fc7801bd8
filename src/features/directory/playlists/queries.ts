import { graphql, type ResultOf } from '#client/graphql/graphql.ts'
import { Asset, VideoSummary } from '#client/queries.ts'

/** Its cover is the first video that can be shown, so a few are asked for. */
export const Playlists = graphql(
  `
    query Playlists($where: DirectoryEntityWhereInput, $filters: [DirectoryFilter!], $offset: Int, $limit: Int)
    @gateway {
      playlists: directorySearch(
        className: "Playlist"
        where: $where
        filters: $filters
        descending: true
        offset: $offset
        limit: $limit
      ) {
        id
        title
        updatedAt
        isPublished
        isHidden
        controllerMember {
          id
          handle
        }
        values(names: ["Videos"]) {
          id
          items
          videos(limit: 3) {
            id
            isExplicit
            thumbnailPhoto {
              ...Asset
            }
          }
        }
      }
    }
  `,
  [Asset],
)

export const PlaylistDetails = graphql(
  `
    query PlaylistDetails($id: String!) @gateway {
      playlist: directoryEntityById(id: $id) {
        id
        title
        updatedAt
        isPublished
        isHidden
        isFrozen
        class {
          id
          name
        }
        controllerMember {
          id
          handle
        }
        values {
          id
          property
          items
          videos(limit: 500) {
            ...VideoSummary
          }
        }
      }
    }
  `,
  [VideoSummary],
)

export type Playlist = NonNullable<ResultOf<typeof PlaylistDetails>['playlist']>

/** What a member needs to make playlists and to add to them. */
export const PlaylistChoices = graphql(`
  query PlaylistChoices($memberId: String!) @gateway {
    classes: directoryClasses(where: { name_eq: "Playlist" }) {
      id
      name
      properties {
        name
        description
        type
        isRequired
        maxItems
        maxLength
        classId
      }
    }
    channels(where: { ownerMember: { id_eq: $memberId } }, orderBy: createdAt_ASC, limit: 50) {
      id
      title
    }
    playlists: directorySearch(
      className: "Playlist"
      where: { controllerMember: { id_eq: $memberId }, isFrozen_eq: false }
      descending: true
      limit: 1000
    ) {
      id
      title
      values(names: ["Videos"]) {
        id
        items
      }
    }
  }
`)

export type Choices = ResultOf<typeof PlaylistChoices> & { classId: string }
