import { setTimeout as sleep } from 'node:timers/promises'
import { LRUCache } from 'lru-cache'
import type { ChainReader } from '#protocol/chain/reader.ts'
import type { Database } from '../db/tables.ts'

/** The age in seconds of the oldest final block that the index lacks: 0 if there is none, null if the chain is silent. */
export type IndexDelay = () => Promise<number | null>

/** Every open page asks, so the chain is asked at most this often, and waited for no longer. */
const TRUST_MS = 3000

export function createIndexDelay(db: Database, chain: ChainReader): IndexDelay {
  async function measure(): Promise<number> {
    const { height } = await db.selectFrom('indexState').select('height').executeTakeFirstOrThrow()
    if ((await chain.finalised()).number <= height) return 0
    for await (const { hash } of chain.follow(height))
      return Math.max(Math.round((Date.now() - (await chain.timeAt(hash)).getTime()) / 1000), 0)
    return 0
  }

  const last = new LRUCache<'delay', { seconds: number | null }>({
    max: 1,
    ttl: TRUST_MS,
    fetchMethod: async () => ({
      seconds: await Promise.race([measure().catch(() => null), sleep(TRUST_MS, null, { ref: false })]),
    }),
  })
  return async () => (await last.fetch('delay'))?.seconds ?? null
}
