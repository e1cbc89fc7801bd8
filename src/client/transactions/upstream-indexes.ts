/** An Orion and a query node each index the chain at their own pace, and tell by a subscription how far they are. */
import type { ChainEvent } from '#protocol/chain/call.ts'
import { config } from '../config.ts'
import { subscribeUntil } from '../graphql/subscribe.ts'

/** The events whose effects the app reads from the query node. */
const GOVERNED = /^forum\.|WorkingGroup\.|^content\.(ChannelUpdated|Curator|\w+ByModerator)/

const ATTEMPTS = 4
const RETRY_MS = 1500

const orionReaches = (block: number): Promise<void> =>
  subscribeUntil<{ processorState: { lastProcessedBlock: number } }>(
    config.contentApi,
    'subscription { processorState { lastProcessedBlock } }',
    ({ processorState }) => processorState.lastProcessedBlock >= block,
  )

/** No query tells its height. So where it takes no subscription, the time that these attempts take has to do. */
async function queryNodeReaches(block: number): Promise<void> {
  for (let attempt = 1; attempt <= ATTEMPTS; attempt++) {
    try {
      return await subscribeUntil<{ stateSubscription: { lastCompleteBlock: number } }>(
        config.governanceApi,
        'subscription { stateSubscription { lastCompleteBlock } }',
        ({ stateSubscription }) => stateSubscription.lastCompleteBlock >= block,
      )
    } catch {
      await new Promise((resolve) => setTimeout(resolve, RETRY_MS))
    }
  }
}

/** A query node that lags holds up only what it shows. Without the block's `events`, that could be anything. */
export function upstreamsReach(
  block: number,
  events: ChainEvent[] | undefined,
  pollOrion: () => Promise<unknown>,
): Promise<unknown> {
  const isGoverned = events?.some(({ name }) => GOVERNED.test(name)) ?? true
  return Promise.all([orionReaches(block).catch(pollOrion), isGoverned && queryNodeReaches(block)])
}
