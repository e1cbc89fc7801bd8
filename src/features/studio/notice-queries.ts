import { graphql } from '#client/graphql/graphql.ts'

export const Notices = graphql(`
  query Notices($offset: Int!, $limit: Int!) @gateway {
    notices: curationNotices(offset: $offset, limit: $limit) {
      id
      kind
      verdict
      rationale
      createdAt
      isInForce
      appeal {
        text
        createdAt
        outcome
        answer
      }
      video {
        id
        title
      }
      channel {
        id
        title
      }
      comment {
        id
        text
        video {
          id
          title
        }
      }
    }
  }
`)

export const Appeal = graphql(`
  mutation Appeal($noticeId: String!, $text: String!) @gateway {
    appealCurationNotice(noticeId: $noticeId, text: $text)
  }
`)
