/** Gives this app the credit for new channels and videos, where its gateway has a key to sign them with. */
import { config } from '#client/config.ts'
import { apollo, fetchQuery } from '#client/graphql/apollo.ts'
import { encodeAssets, wrapInAppAction, type Creation } from '#protocol/app-action.ts'
import type { Attribute } from '#protocol/publishing.ts'
import { ChannelsCreated, SignAppAction, VideosCreated } from '../queries.ts'

const STAND_IN_SIGNATURE = `0x${'00'.repeat(64)}`

/** For showing a price: as long as the real thing, without asking the gateway at every keystroke. */
export const asIfAttributed: Attribute = (rawAction) =>
  Promise.resolve(config.appId ? wrapInAppAction(config.appId, rawAction, STAND_IN_SIGNATURE) : rawAction)

async function countCreated(actionType: Creation['actionType'], id: string): Promise<number> {
  return actionType === 'CREATE_VIDEO'
    ? (await fetchQuery(VideosCreated, { id })).channelById!.totalVideosCreated
    : (await fetchQuery(ChannelsCreated, { id })).membershipById!.totalChannelsCreated
}

/** The credit is not worth stopping a member for, so without a signature the metadata goes out plain. */
export const attributed =
  (actionType: Creation['actionType'], creatorId: string): Attribute =>
  async (rawAction, assets) => {
    if (!config.appId) return rawAction
    try {
      const nonce = await countCreated(actionType, creatorId)
      const variables = { actionType, creatorId, nonce, assets: encodeAssets(assets), rawAction }
      const { data } = await apollo.mutate({ mutation: SignAppAction, variables })
      return wrapInAppAction(config.appId, rawAction, data!.signAppActionCommitment.signature)
    } catch {
      return rawAction
    }
  }
