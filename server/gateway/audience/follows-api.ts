import type { Account } from '../auth/sessions.ts'
import { accountOf, type Context } from '../graphql/context.ts'
import { badInput, ensureNoNul } from '../graphql/limits.ts'
import { follow, followedBy, followsOf, unfollow } from './follows.ts'

const typeDefs = /* GraphQL */ `
  type ChannelFollowResult {
    channelId: String!
    followId: String!
    follows: Int!
    "False if the account followed the channel already."
    added: Boolean!
  }

  type ChannelUnfollowResult {
    channelId: String!
    follows: Int!
    removed: Boolean!
  }

  type FollowedChannel {
    channelId: String!
    timestamp: String!
  }

  extend type AccountData {
    "The latest first. A channel may since have been hidden or deleted."
    followedChannels: [FollowedChannel!]!
  }

  extend type Mutation {
    followChannel(channelId: String!): ChannelFollowResult! @access(to: ACCOUNT)
    unfollowChannel(channelId: String!): ChannelUnfollowResult! @access(to: ACCOUNT)
  }
`

const AccountData = {
  async followedChannels(account: Account, _: unknown, { db }: Context) {
    const follows = await followedBy(db, account.id)
    return follows.map(({ channelId, followedAt }) => ({ channelId, timestamp: followedAt.toISOString() }))
  },
}

const Mutation = {
  async followChannel(_: unknown, { channelId }: { channelId: string }, context: Context) {
    const { id, membershipId } = accountOf(context)
    if (!(await context.reader.byId('Channel', channelId))) throw badInput('Channel not found')
    const added = await follow(context.db, id, channelId)
    return {
      channelId,
      followId: `${membershipId}-${channelId}`,
      follows: await followsOf(context.db, channelId),
      added,
    }
  },

  /** A channel that is hidden or deleted can still be unfollowed. */
  async unfollowChannel(_: unknown, { channelId }: { channelId: string }, context: Context) {
    ensureNoNul(channelId)
    const removed = await unfollow(context.db, accountOf(context).id, channelId)
    const isShown = (await context.reader.byId('Channel', channelId)) !== null
    return { channelId, follows: isShown ? await followsOf(context.db, channelId) : 0, removed }
  },
}

export const followsApi = { typeDefs, resolvers: { AccountData, Mutation } }
