import { graphql, type ResultOf } from '#client/graphql/graphql.ts'

export const Groups = graphql(`
  query Groups($where: WorkingGroupWhereInput, $workers: WorkerWhereInput) @governance {
    groups: workingGroups(where: $where) {
      id
      budget
      metadata {
        id
        status
        statusMessage
        description
        about
      }
    }
    workers(where: $workers, limit: 1000) {
      id
      isLead
      rewardPerBlock
      missingRewardAmount
      group {
        id
      }
      membership {
        id
        handle
      }
    }
  }
`)

export const Workers = graphql(`
  query Workers($where: WorkerWhereInput, $offset: Int, $limit: Int) @governance {
    workers(where: $where, orderBy: [isActive_DESC, isLead_DESC, createdAt_DESC], offset: $offset, limit: $limit) {
      id
      runtimeId
      createdAt
      isLead
      isActive
      stake
      rewardPerBlock
      missingRewardAmount
      roleAccount
      rewardAccount
      stakeAccount
      status {
        __typename
      }
      group {
        id
      }
      membership {
        id
        handle
      }
      application {
        id
        opening {
          id
          type
          unstakingPeriod
          group {
            id
          }
          metadata {
            id
            title
          }
        }
      }
    }
  }
`)

export type Worker = ResultOf<typeof Workers>['workers'][number]

export const PendingSlashes = graphql(`
  query PendingSlashes($group: ID!) @gateway {
    slashes: slashNotices(where: { worker: { group: { id_eq: $group } }, state_in: [RUNNING, PAUSED] }) {
      id
      amount
      rationale
      state
      changedAt
      remaining
      worker {
        id
      }
    }
  }
`)

export type Slash = ResultOf<typeof PendingSlashes>['slashes'][number]

export const Paydays = graphql(`
  query Paydays($paid: RewardPaidEventWhereInput, $owed: NewMissedRewardLevelReachedEventWhereInput, $limit: Int)
  @governance {
    paid: rewardPaidEvents(where: $paid, orderBy: [inBlock_DESC], limit: $limit) {
      id
      inBlock
      createdAt
      amount
    }
    owed: newMissedRewardLevelReachedEvents(where: $owed, orderBy: [inBlock_DESC], limit: $limit) {
      id
      inBlock
      createdAt
      amount: newMissedRewardAmount
    }
  }
`)

export const Buckets = graphql(`
  query Buckets {
    storageBuckets(limit: 1000) {
      id
      dataObjectsSize
      dataObjectsSizeLimit
      operatorStatus {
        __typename
      }
    }
  }
`)
