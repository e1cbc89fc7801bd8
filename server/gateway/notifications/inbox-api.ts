import { KINDS, TOPICS } from '#protocol/notifications.ts'
import { accountOf, type Context } from '../graphql/context.ts'
import { badInput } from '../graphql/limits.ts'
import { describe, inboxOf } from './inbox.ts'
import { preferencesOf, setPreferences, type TopicPreference } from './preferences.ts'
import { unsubscribe } from './unsubscribe.ts'

const MAX_PAGE = 100
const MAX_UNREAD = 100

const typeDefs = /* GraphQL */ `
  enum InboxItemKind { ${Object.keys(KINDS).join(' ')} }
  enum InboxTopic { ${Object.keys(TOPICS).join(' ')} }

  type InboxItem {
    id: String!
    kind: InboxItemKind!
    createdAt: DateTime!
    isRead: Boolean!
    "The member or channel that did it."
    actorName: String
    "Of the video, channel or thread that it concerns."
    title: String
    "The start of what was written, or a moderator's reason."
    excerpt: String
    "Where it leads in the app."
    path: String!
  }

  type InboxPreference {
    topic: InboxTopic!
    inApp: Boolean!
    "E-mail goes only to an address that has been confirmed."
    byEmail: Boolean!
  }

  extend type Query {
    "The signed-in member's notifications, newest first. At most ${MAX_PAGE} at a time."
    inbox(offset: Int! = 0, limit: Int! = ${MAX_PAGE}): [InboxItem!]! @access(to: ACCOUNT)
    "Counts up to ${MAX_UNREAD}."
    inboxUnreadCount: Int! @access(to: ACCOUNT)
    inboxPreferences: [InboxPreference!]! @access(to: ACCOUNT)
  }

  extend type Mutation {
    "Without ids, marks them all."
    markInboxRead(ids: [String!]): Boolean! @access(to: ACCOUNT)
    setInboxPreference(topic: InboxTopic!, inApp: Boolean!, byEmail: Boolean!): [InboxPreference!]! @access(to: ACCOUNT)
    "Stops all notifications by e-mail. It takes the token of an e-mail's link, and needs no session."
    unsubscribeFromEmail(token: String!): Boolean! @access(to: ANYONE)
  }
`

const shownInApp = (context: Context) => inboxOf(context, accountOf(context).id).where('inApp', '=', true)

const resolvers = {
  Query: {
    async inbox(_: unknown, { offset, limit }: { offset: number; limit: number }, context: Context) {
      if (limit < 0 || limit > MAX_PAGE) throw badInput(`A page holds from 0 to ${MAX_PAGE} notifications`)
      if (offset < 0) throw badInput('An offset cannot be negative')
      const page = shownInApp(context).selectAll().orderBy('createdAt', 'desc').orderBy('id', 'desc')
      return describe(context, await page.offset(offset).limit(limit).execute())
    },

    inboxUnreadCount: async (_: unknown, __: unknown, context: Context) =>
      (await shownInApp(context).where('isRead', '=', false).select('id').limit(MAX_UNREAD).execute()).length,

    inboxPreferences: (_: unknown, __: unknown, context: Context) => preferencesOf(context.db, accountOf(context).id),
  },

  Mutation: {
    async markInboxRead(_: unknown, { ids }: { ids?: string[] | null }, context: Context) {
      // One that is still waiting for its video to arrive has not been seen.
      const seen = shownInApp(context).where('isRead', '=', false).select('id')
      const wanted = ids?.filter((id) => /^[\d-]+$/.test(id))
      await context.db
        .updateTable('notification')
        .set({ isRead: true, mailDueAt: null })
        .where('accountId', '=', accountOf(context).id)
        .where('id', 'in', wanted ? seen.where((eb) => eb('id', '=', eb.fn.any(eb.val(wanted)))) : seen)
        .execute()
      return true
    },

    async setInboxPreference(_: unknown, preference: TopicPreference, context: Context) {
      const { id } = accountOf(context)
      await setPreferences(context.db, id, [preference])
      return preferencesOf(context.db, id)
    },

    async unsubscribeFromEmail(_: unknown, { token }: { token: string }, { db }: Context) {
      if (await unsubscribe(db, token)) return true
      throw badInput('This link is not valid any more. Sign in to change your notifications.')
    },
  },
}

export const inboxApi = { typeDefs, resolvers }
