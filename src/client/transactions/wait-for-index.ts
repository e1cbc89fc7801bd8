import { create } from 'zustand'
import type { ChainEvent } from '#protocol/chain/call.ts'
import { config } from '../config.ts'
import { fetchQuery, refreshScreen } from '../graphql/apollo.ts'
import { poll } from '../poll.ts'
import { IndexedHeight } from '../queries.ts'

/** How long a form waits for the index. */
const PATIENCE_MS = 10_000

/** How many of the member's changes are on chain, and overdue in the index. */
export const useOverdue = create(() => 0)

const waits = new Map<number, Promise<void>>()

/** False if the gateway has not reached the block in time. */
export const waitForIndex = (block: number, limitMs: number): Promise<boolean> =>
  poll(async () => ((await fetchQuery(IndexedHeight, {})).squidStatus?.height ?? -1) >= block, limitMs)

function indexesReach(block: number, events?: ChainEvent[]): Promise<unknown> {
  const pollContent = (): Promise<boolean> => waitForIndex(block, Infinity)
  if (config.gatewayFeatures || config.contentApi === config.governanceApi) return pollContent()
  return import('./upstream-indexes.ts').then(
    ({ upstreamsReach }) => upstreamsReach(block, events, pollContent),
    pollContent,
  )
}

/**
 * Resolves when the screen shows the block's changes, however long that takes. A transaction's `events` say which
 * indexes matter. A caller without them joins the wait that is under way.
 */
export function showWhenIndexed(block: number, events?: ChainEvent[]): Promise<void> {
  const earlier = waits.get(block)
  const wait = earlier && !events ? earlier : Promise.all([earlier, indexesReach(block, events)]).then(refreshScreen)
  waits.set(block, wait)
  return wait
}

/** Like `showWhenIndexed`, but false after a while. The wait then goes on, under a banner. */
export async function showSoon(block: number, events?: ChainEvent[]): Promise<boolean> {
  const shown = showWhenIndexed(block, events).then(() => true)
  if (await Promise.race([shown, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))])) return true
  useOverdue.setState((count) => count + 1)
  void shown.then(() => useOverdue.setState((count) => count - 1))
  return false
}
