import { join } from 'node:path'
import { createDistributor } from '#server/distributor/service.ts'
import type { Lifetime } from '#server/service/lifetime.ts'
import type { Listener } from '#server/service/listen.ts'
import type { Operator } from '#server/storage/node.ts'
import { createStorageNode } from '#server/storage/service.ts'
import type { Endpoints } from './buckets.ts'

interface NodeOptions {
  folder: string
  graphqlUrl: string
  operator: Operator
  /** Each gets a node of its own: `storage`, `storage-2` and so on. */
  storageBuckets: number[]
  /** Until the nodes' addresses are announced, the index may name a port that is someone else's by now. */
  announced: Promise<unknown>
}

export const CACHE_BYTES = 2 * 1024 ** 3

/** Starts a local network's storage nodes and its distributor. A node's path on the origin is also its folder. */
export async function startNodes(
  lifetime: Lifetime,
  listener: Listener,
  { folder, graphqlUrl, operator, storageBuckets, announced }: NodeOptions,
): Promise<Endpoints> {
  const storage = new Map<number, string>()
  for (const [position, bucketId] of storageBuckets.entries()) {
    const name = position ? `storage-${position + 1}` : 'storage'
    const settings = { buckets: [bucketId], allowPrivateNodes: true }
    const node = await createStorageNode(join(folder, name), operator, { graphqlUrl, settings, after: announced })
    listener.mount(`/${name}`, lifetime.own(node))
    storage.set(bucketId, `${listener.origin}/${name}/`)
  }
  const distributor = await createDistributor({
    folder: join(folder, 'distributor'),
    graphqlUrl,
    workerId: Number(operator.workerId),
    cacheBytes: CACHE_BYTES,
    settings: { allowPrivateNodes: true },
  })
  listener.mount('/distributor', lifetime.own(distributor))
  return { storage, distributor: `${listener.origin}/distributor/` }
}
