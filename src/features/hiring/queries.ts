import { graphql, type ResultOf } from '#client/graphql/graphql.ts'

const OpeningTexts = graphql(`
  fragment OpeningTexts on WorkingGroupOpeningMetadata {
    id
    title
    shortDescription
    description
    applicationDetails
    hiringLimit
    expectedEnding
    applicationFormQuestions {
      id
      index
      question
      type
    }
  }
`)

export type OpeningTexts = ResultOf<typeof OpeningTexts>

const OpeningSummary = graphql(`
  fragment OpeningSummary on WorkingGroupOpening {
    id
    runtimeId
    type
    createdAt
    stakeAmount
    rewardPerBlock
    unstakingPeriod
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
      hiringLimit
      expectedEnding
    }
    applications {
      id
      runtimeId
      stake
      roleAccount
      stakingAccount
      status {
        __typename
      }
      applicant {
        id
      }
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
        metadata {
          ...OpeningTexts
        }
      }
    }
  `,
  [OpeningSummary, OpeningTexts],
)

export const RulesOfOpenings = graphql(`
  query RulesOfOpenings($where: WorkingGroupOpeningWhereInput, $offset: Int, $limit: Int) @gateway {
    openings: workingGroupOpenings(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
      id
      rules {
        id
        startsAt
        closesAt
        reviewLength
        maxApplicants
        ranking
        isStakeExact
      }
      remarked: applications(where: { OR: [{ exclusion_isNull: false }, { note_isNull: false }] }) {
        id
        exclusion
        note
      }
    }
  }
`)

export const UpcomingOpenings = graphql(
  `
    query UpcomingOpenings($where: UpcomingWorkingGroupOpeningWhereInput, $offset: Int, $limit: Int) @governance {
      upcoming: upcomingWorkingGroupOpenings(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
        id
        expectedStart
        stakeAmount
        rewardPerBlock
        group {
          id
        }
        metadata {
          ...OpeningTexts
        }
      }
    }
  `,
  [OpeningTexts],
)

export type Upcoming = ResultOf<typeof UpcomingOpenings>['upcoming'][number]

export const Answers = graphql(`
  query Answers($where: WorkingGroupApplicationWhereInput) @governance {
    applications: workingGroupApplications(where: $where) {
      id
      createdAt
      applicant {
        id
        handle
      }
      answers {
        id
        answer
        question {
          id
        }
      }
    }
  }
`)

export type Answers = ResultOf<typeof Answers>['applications'][number]

export const MyApplications = graphql(
  `
    query MyApplications($where: WorkingGroupApplicationWhereInput, $offset: Int, $limit: Int) @governance {
      applications: workingGroupApplications(where: $where, orderBy: [createdAt_DESC], offset: $offset, limit: $limit) {
        id
        createdAt
        opening {
          ...OpeningSummary
        }
      }
    }
  `,
  [OpeningSummary],
)

export const OpeningAlerts = graphql(`
  query OpeningAlerts @gateway {
    inboxPreferences {
      topic
      inApp
      byEmail
    }
  }
`)

export const SetOpeningAlerts = graphql(`
  mutation SetOpeningAlerts($isOn: Boolean!) @gateway {
    setInboxPreference(topic: openings, inApp: $isOn, byEmail: $isOn) {
      topic
    }
  }
`)
