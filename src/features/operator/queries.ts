import { graphql } from '#client/graphql/graphql.ts'

export const Dashboard = graphql(`
  query OperatorDashboard($days: Int!) @gateway {
    indexDelay
    dashboard: operatorDashboard(days: $days) {
      accountsCount
      signUps {
        date
        count
      }
      views {
        date
        count
      }
      faucet {
        address
        balance
        giftsLeft
      }
      mailFailures {
        reason
        count
        lastFailedAt
      }
    }
  }
`)

export const AuditLog = graphql(`
  query AuditLog($offset: Int!, $limit: Int!) @gateway {
    auditLog(offset: $offset, limit: $limit) {
      id
      createdAt
      action
      arguments
      isOperator
      address
      member {
        id
        handle
      }
    }
  }
`)

export const Options = graphql(`
  query GatewayOptions @gateway {
    options: gatewayOptions {
      look {
        name
        accent
        logoUrl
      }
      isKilled
      viewIntervalSeconds
      supportNewCategories
      supportNoCategoryVideos
    }
  }
`)

export const SetLook = graphql(`
  mutation SetLook($name: String, $accent: String, $logoUrl: String) @gateway {
    look: setAppLook(name: $name, accent: $accent, logoUrl: $logoUrl) {
      name
      accent
      logoUrl
    }
  }
`)

export const SetKillSwitch = graphql(`
  mutation SetKillSwitch($isKilled: Boolean!) {
    setKillSwitch(isKilled: $isKilled) {
      isKilled
    }
  }
`)

export const SetViewInterval = graphql(`
  mutation SetViewInterval($seconds: Int!) {
    setVideoViewPerUserTimeLimit(limitInSeconds: $seconds) {
      limitInSeconds
    }
  }
`)
