import { graphql } from '#client/graphql/graphql.ts'

const Who = graphql(`
  fragment Who on Worker {
    id
    membership {
      id
      handle
    }
  }
`)

/** The latest of each kind. The query node has no list of them all, and a filter type for each. */
export const GroupHistory = graphql(
  `
    query GroupHistory(
      $hired: WorkerWhereInput
      $rewarded: WorkerRewardAmountUpdatedEventWhereInput
      $raised: StakeIncreasedEventWhereInput
      $lowered: StakeDecreasedEventWhereInput
      $slashed: StakeSlashedEventWhereInput
      $leaving: WorkerStartedLeavingEventWhereInput
      $left: WorkerExitedEventWhereInput
      $dismissed: TerminatedWorkerEventWhereInput
      $spent: BudgetSpendingEventWhereInput
      $funded: BudgetFundedEventWhereInput
      $limit: Int
    ) @governance {
      hired: workers(where: $hired, orderBy: [createdAt_DESC], limit: $limit) {
        ...Who
        createdAt
        isLead
      }
      rewarded: workerRewardAmountUpdatedEvents(where: $rewarded, orderBy: [createdAt_DESC], limit: $limit) {
        id
        createdAt
        newRewardPerBlock
        worker {
          ...Who
        }
      }
      raised: stakeIncreasedEvents(where: $raised, orderBy: [createdAt_DESC], limit: $limit) {
        id
        createdAt
        amount
        worker {
          ...Who
        }
      }
      lowered: stakeDecreasedEvents(where: $lowered, orderBy: [createdAt_DESC], limit: $limit) {
        id
        createdAt
        amount
        worker {
          ...Who
        }
      }
      slashed: stakeSlashedEvents(where: $slashed, orderBy: [createdAt_DESC], limit: $limit) {
        id
        createdAt
        slashedAmount
        rationale
        worker {
          ...Who
        }
      }
      leaving: workerStartedLeavingEvents(where: $leaving, orderBy: [createdAt_DESC], limit: $limit) {
        id
        createdAt
        rationale
        worker {
          ...Who
        }
      }
      left: workerExitedEvents(where: $left, orderBy: [createdAt_DESC], limit: $limit) {
        id
        createdAt
        worker {
          ...Who
        }
      }
      dismissed: terminatedWorkerEvents(where: $dismissed, orderBy: [createdAt_DESC], limit: $limit) {
        id
        createdAt
        rationale
        worker {
          ...Who
        }
      }
      spent: budgetSpendingEvents(where: $spent, orderBy: [createdAt_DESC], limit: $limit) {
        id
        createdAt
        amount
        reciever
        rationale
      }
      funded: budgetFundedEvents(where: $funded, orderBy: [createdAt_DESC], limit: $limit) {
        id
        createdAt
        amount
        rationale
        member {
          id
          handle
        }
      }
    }
  `,
  [Who],
)
