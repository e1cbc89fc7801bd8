import { graphql } from './graphql/graphql.ts'

export const IndexedHeight = graphql(`
  query IndexedHeight {
    squidStatus {
      height
    }
  }
`)

export const IndexDelay = graphql(`
  query IndexDelay @gateway {
    indexDelay
  }
`)

export const CurrentAccount = graphql(`
  query CurrentAccount {
    accountData {
      id
      email
      isEmailConfirmed
      joystreamAccount
      membershipId
    }
  }
`)

export const MemberHandle = graphql(`
  query MemberHandle($id: String!) {
    membershipById(id: $id) {
      id
      handle
    }
  }
`)

export const FindMembers = graphql(`
  query FindMembers($where: MembershipWhereInput) {
    memberships(where: $where, orderBy: [createdAt_ASC], limit: 100) {
      id
      handle
      controllerAccount
    }
  }
`)

export const Roles = graphql(`
  query Roles($where: WorkerWhereInput) @governance {
    workers(where: $where) {
      id
      runtimeId
      isLead
      roleAccount
      group {
        id
      }
    }
  }
`)

export const Asset = graphql(`
  fragment Asset on StorageDataObject {
    id
    isAccepted
    resolvedUrls
    storageBag {
      id
    }
  }
`)

export const VideoSummary = graphql(
  `
    fragment VideoSummary on Video {
      id
      title
      duration
      createdAt
      viewsNum
      isExplicit
      isCensored
      thumbnailPhoto {
        ...Asset
      }
      channel {
        id
        title
        avatarPhoto {
          ...Asset
        }
      }
    }
  `,
  [Asset],
)
