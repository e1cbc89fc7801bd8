import { graphql } from '#client/graphql/graphql.ts'

export const UnreadCount = graphql(`
  query UnreadCount @gateway {
    inboxUnreadCount
  }
`)

export const Inbox = graphql(`
  query Inbox($offset: Int!, $limit: Int!) @gateway {
    inboxUnreadCount
    inbox(offset: $offset, limit: $limit) {
      id
      kind
      createdAt
      isRead
      actorName
      title
      excerpt
      path
    }
  }
`)

export const MarkRead = graphql(`
  mutation MarkRead($ids: [String!]) @gateway {
    markInboxRead(ids: $ids)
  }
`)

export const Preferences = graphql(`
  query Preferences @gateway {
    accountData {
      id
      email
      isEmailConfirmed
    }
    inboxPreferences {
      topic
      inApp
      byEmail
    }
  }
`)

export const SetPreference = graphql(`
  mutation SetPreference($topic: InboxTopic!, $inApp: Boolean!, $byEmail: Boolean!) @gateway {
    setInboxPreference(topic: $topic, inApp: $inApp, byEmail: $byEmail) {
      topic
    }
  }
`)

export const Unsubscribe = graphql(`
  mutation Unsubscribe($token: String!) @gateway {
    unsubscribeFromEmail(token: $token)
  }
`)
