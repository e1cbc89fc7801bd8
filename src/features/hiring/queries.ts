import { graphql, type ResultOf } from '#client/graphql/graphql.ts'

const OpeningSummary = graphql(`
  fragment OpeningSummary on WorkingGroupOpening {
    id
    runtimeId
    type
    createdAt
    stakeAmount
    rewardPerBlock
    status {
      __typename
    }
    group {
      id
    }
    metadata {
      id
      title
      shortDescription
    }
  }
`)

export type OpeningSummary = ResultOf<typeof OpeningSummary>

export const Openings = graphql(
  `
    query Openings($where: WorkingGroupOpeningWhereInput, $offset: Int, $limit: Int) @governance {
      openings: workingGroupOpenings(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
        ...OpeningSummary
      }
    }
  `,
  [OpeningSummary],
)

export const OpeningDetails = graphql(
  `
    query OpeningDetails($where: WorkingGroupOpeningWhereUniqueInput!) @governance {
      opening: workingGroupOpeningByUniqueInput(where: $where) {
        ...OpeningSummary
        unstakingPeriod
        metadata {
          id
          description
          hiringLimit
          applicationFormQuestions {
            id
            index
            question
            type
          }
        }
      }
    }
  `,
  [OpeningSummary],
)

export type Opening = NonNullable<ResultOf<typeof OpeningDetails>['opening']>

export const Applications = graphql(`
  query Applications($where: WorkingGroupApplicationWhereInput, $offset: Int, $limit: Int) @governance {
    applications: workingGroupApplications(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
      id
      runtimeId
      createdAt
      stake
      status {
        __typename
      }
      applicant {
        id
        handle
      }
      answers {
        id
        answer
        question {
          id
          index
          question
        }
      }
    }
  }
`)

export type Application = ResultOf<typeof Applications>['applications'][number]
