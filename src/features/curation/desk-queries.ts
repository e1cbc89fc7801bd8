import { graphql, type ResultOf } from '#client/graphql/graphql.ts'
import { Asset, VideoSummary } from '#client/queries.ts'

export const CaseSummary = graphql(
  `
    fragment CaseSummary on CurationCase {
      id
      kind
      subjectId
      waitingSince
      reportCount
      hasAppeal
      watchedPatterns
      isNewUpload
      claimExpiresAt
      claimant {
        id
        handle
      }
      video {
        ...VideoSummary
        isExcluded
        channel {
          id
          isCensored
        }
      }
      channel {
        id
        title
        isCensored
        isExcluded
        avatarPhoto {
          ...Asset
        }
      }
      comment {
        id
        text
        createdAt
        isExcluded
        author {
          id
          handle
        }
        video {
          id
          title
          channel {
            id
          }
        }
      }
      post {
        id
        text
        createdAt
        status {
          __typename
        }
        author {
          id
          handle
        }
        thread {
          id
          title
          category {
            id
          }
        }
      }
    }
  `,
  [Asset, VideoSummary],
)

export type Case = ResultOf<typeof CaseSummary>

export const Queue = graphql(
  `
    query Queue(
      $view: CurationView!
      $kind: CurationKind
      $claim: CurationClaimFilter
      $text: String
      $offset: Int!
      $limit: Int!
    ) @gateway {
      cases: curationQueue(view: $view, kind: $kind, claim: $claim, text: $text, offset: $offset, limit: $limit) {
        ...CaseSummary
      }
    }
  `,
  [CaseSummary],
)

export const QueueCounts = graphql(`
  query QueueCounts @gateway {
    counts: curationCounts {
      all
      appeals
      reports
      watchedWords
      newUploads
    }
  }
`)

export const DecisionFields = graphql(`
  fragment DecisionFields on CurationDecision {
    id
    kind
    subjectId
    verdict
    rationale
    createdAt
    decider {
      id
      handle
    }
    video {
      id
      title
    }
    channel {
      id
      title
    }
  }
`)

export const CaseDetails = graphql(
  `
    query CaseDetails($item: CurationItemInput!) @gateway {
      found: curationCase(item: $item) {
        ...CaseSummary
        video {
          id
          description
          isPublic
        }
        channel {
          id
          description
          createdAt
          followsNum
          coverPhoto {
            ...Asset
          }
          videos(orderBy: [createdAt_DESC], limit: 4) {
            ...VideoSummary
          }
        }
        comment {
          id
          parentComment {
            id
            text
            author {
              id
              handle
            }
          }
        }
        appeal {
          text
          createdAt
        }
        reports {
          rationale
          createdAt
          isFromMember
          reporter {
            id
            handle
          }
        }
        decisions {
          ...DecisionFields
        }
        ownerRecord {
          sanctions
          restorations
          dismissals
          member {
            id
            handle
            createdAt
          }
          decisions {
            ...DecisionFields
          }
        }
      }
    }
  `,
  [Asset, CaseSummary, DecisionFields, VideoSummary],
)

export type FullCase = NonNullable<ResultOf<typeof CaseDetails>['found']>

export const Claim = graphql(`
  mutation Claim($items: [CurationItemInput!]!, $takeOver: Boolean!) @gateway {
    claimCurationCases(items: $items, takeOver: $takeOver)
  }
`)

export const Release = graphql(`
  mutation Release($items: [CurationItemInput!]!) @gateway {
    releaseCurationCases(items: $items)
  }
`)

export const Dismiss = graphql(`
  mutation Dismiss($items: [CurationItemInput!]!, $rationale: String!) @gateway {
    dismissCurationCases(items: $items, rationale: $rationale)
  }
`)

export const RejectAppeals = graphql(`
  mutation RejectAppeals($items: [CurationItemInput!]!, $rationale: String!) @gateway {
    rejectAppeals(items: $items, rationale: $rationale)
  }
`)

export const SetCommentsHidden = graphql(`
  mutation SetCommentsHidden($ids: [String!]!, $isHidden: Boolean!, $rationale: String!) @gateway {
    setCommentsHidden(ids: $ids, isHidden: $isHidden, rationale: $rationale)
  }
`)
