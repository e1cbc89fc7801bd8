import { graphql, type VariablesOf } from '../graphql/graphql.ts'
import { VideoSummary } from '../queries.ts'

export const Videos = graphql(
  `
    query Videos($where: VideoWhereInput, $offset: Int, $limit: Int) {
      videos(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
        ...VideoSummary
      }
    }
  `,
  [VideoSummary],
)

export type VideoFilter = NonNullable<VariablesOf<typeof Videos>['where']>

/** What belongs in public lists. Hidden videos are named too, because curators and owners can otherwise see them. */
export const LISTED = {
  isPublic_eq: true,
  isCensored_eq: false,
  media: { isAccepted_eq: true },
  channel: { isPublic_eq: true, isCensored_eq: false },
} satisfies VideoFilter
