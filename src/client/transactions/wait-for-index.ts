import { fetchQuery } from '../graphql/apollo.ts'
import { poll } from '../poll.ts'
import { IndexedHeight } from '../queries.ts'

/** False if the gateway has not reached the block in time. */
export const waitForIndex = (block: number, limitMs: number): Promise<boolean> =>
  poll(async () => ((await fetchQuery(IndexedHeight, {})).squidStatus?.height ?? -1) >= block, limitMs)
