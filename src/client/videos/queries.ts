import { LISTED as PLAYABLE } from '#protocol/listed.ts'
import { graphql, type VariablesOf } from '../graphql/graphql.ts'
import { VideoSummary } from '../queries.ts'

export const Videos = graphql(
  `
    query Videos(
      $where: VideoWhereInput
      $orderBy: [VideoOrderByInput!] = [createdAt_DESC]
      $offset: Int
      $limit: Int
    ) {
      videos(where: $where, orderBy: $orderBy, offset: $offset, limit: $limit) {
        ...VideoSummary
      }
    }
  `,
  [VideoSummary],
)

export type VideoFilter = NonNullable<VariablesOf<typeof Videos>['where']>

/** Each ends in the id, so that videos that tie keep their places from one page to the next. */
export const ORDERS = {
  newest: ['createdAt_DESC', 'id_DESC'],
  popular: ['viewsNum_DESC', 'createdAt_DESC', 'id_DESC'],
  oldest: ['createdAt_ASC', 'id_ASC'],
} satisfies Record<string, VariablesOf<typeof Videos>['orderBy']>

export type VideoOrder = keyof typeof ORDERS

/** What belongs in public lists. Hidden videos are named too, because curators and owners can otherwise see them. */
export const LISTED = {
  ...PLAYABLE,
  isCensored_eq: false,
  isExcluded_eq: false,
  channel: { ...PLAYABLE.channel, isCensored_eq: false, isExcluded_eq: false },
  AND: [{ OR: [{ category_isNull: true }, { category: { isSupported_eq: true } }] }],
} satisfies VideoFilter
