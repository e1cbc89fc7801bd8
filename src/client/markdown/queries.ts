import { graphql } from '../graphql/graphql.ts'
import { VideoSummary } from '../queries.ts'

export const LinkedVideo = graphql(
  `
    query LinkedVideo($id: String!) {
      video: videoById(id: $id) {
        ...VideoSummary
      }
    }
  `,
  [VideoSummary],
)

export const MembersToMention = graphql(`
  query MembersToMention($start: String!) {
    starting: memberships(where: { handle_startsWith: $start }, orderBy: [handle_ASC], limit: 6) {
      id
      handle
    }
    containing: memberships(where: { handle_containsInsensitive: $start }, orderBy: [handle_ASC], limit: 6) {
      id
      handle
    }
  }
`)
