import { LRUCache } from 'lru-cache'
import { z } from 'zod'
import { queryGraphql } from './graphql.ts'

/** What both kinds of node say of the index that they read. */
export const indexStatus = z.object({
  url: z.string(),
  chainHead: z.int().nonnegative(),
  blocksProcessed: z.int().nonnegative().describe('0 while the index does not answer'),
  packageVersion: z.string(),
})

const TRUST_MS = 1000

/** The last block of the index, or null while it does not answer. Anyone may ask a node, so askers share an answer. */
export function watchIndexHeight(url: string): () => Promise<number | null> {
  const last = new LRUCache<'height', { height: number | null }>({
    max: 1,
    ttl: TRUST_MS,
    fetchMethod: () =>
      queryGraphql<{ squidStatus: { height: number } }>(url, '{ squidStatus { height } }')
        .then(({ squidStatus }) => ({ height: Math.max(squidStatus.height, 0) }))
        .catch(() => ({ height: null })),
  })
  return async () => (await last.fetch('height'))?.height ?? null
}

/** The address is published without its query, which may hold a key. The index does not tell its version. */
export function describeIndex(url: string | undefined, height: number | null, chainHead = height) {
  return {
    url: url?.replace(/[?#].*/, '') ?? '',
    chainHead: chainHead ?? 0,
    blocksProcessed: height ?? 0,
    packageVersion: 'unknown',
  } satisfies z.infer<typeof indexStatus>
}
