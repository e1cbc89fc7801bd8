import { graphql } from '#client/graphql/graphql.ts'
import { VideoSummary } from '#client/queries.ts'

export const Exclusions = graphql(`
  query Exclusions($type: ExcludableContentType, $offset: Int!, $limit: Int!) @gateway {
    contentExclusions(type: $type, offset: $offset, limit: $limit) {
      id
      type
      subjectId
      rationale
      createdAt
      channel {
        id
        title
      }
      video {
        id
        title
      }
      comment {
        id
        text
        video {
          id
        }
      }
    }
  }
`)

export const ExcludeContent = graphql(`
  mutation ExcludeContent($type: ExcludableContentType!, $ids: [String!]!, $rationale: String) @gateway {
    excluded: excludeContent(type: $type, ids: $ids, rationale: $rationale) {
      numberOfEntitiesAffected
    }
  }
`)

export const RestoreContent = graphql(`
  mutation RestoreContent($type: ExcludableContentType!, $ids: [String!]!) {
    restoreContent(type: $type, ids: $ids) {
      numberOfEntitiesAffected
    }
  }
`)

export const AllCategories = graphql(`
  query AllCategories($where: VideoCategoryWhereInput, $offset: Int, $limit: Int) {
    videoCategories(where: $where, orderBy: [name_ASC], offset: $offset, limit: $limit) {
      id
      name
      description
      isSupported
    }
  }
`)

export const SetCategorySupported = graphql(`
  mutation SetCategorySupported($categoryId: String!, $isSupported: Boolean!) @gateway {
    setCategorySupported(categoryId: $categoryId, isSupported: $isSupported) {
      id
      isSupported
    }
  }
`)

export const SetCategoryDefaults = graphql(`
  mutation SetCategoryDefaults($supportNewCategories: Boolean, $supportNoCategoryVideos: Boolean) {
    setSupportedCategories(
      supportNewCategories: $supportNewCategories
      supportNoCategoryVideos: $supportNoCategoryVideos
    ) {
      newlyCreatedCategoriesSupported
    }
  }
`)

export const CurrentHero = graphql(
  `
    query CurrentHero {
      hero: videoHero {
        id
        heroTitle
        activatedAt
        video {
          ...VideoSummary
        }
      }
    }
  `,
  [VideoSummary],
)

export const SetHero = graphql(`
  mutation SetHero($videoId: String!, $title: String!, $posterUrl: String!) {
    setVideoHero(videoId: $videoId, heroTitle: $title, heroPosterUrl: $posterUrl, videoCutUrl: "") {
      id
    }
  }
`)

export const UnsetHero = graphql(`
  mutation UnsetHero @gateway {
    unsetVideoHero
  }
`)

export const CategoryFeatures = graphql(
  `
    query CategoryFeatures($id: String!) {
      category: videoCategoryById(id: $id) {
        id
        featuredVideos {
          id
          videoCutUrl
          video {
            ...VideoSummary
          }
        }
      }
    }
  `,
  [VideoSummary],
)

export const SetFeatures = graphql(`
  mutation SetFeatures($categoryId: String!, $videos: [FeaturedVideoInput!]!) {
    setCategoryFeaturedVideos(categoryId: $categoryId, videos: $videos) {
      categoryId
    }
  }
`)
