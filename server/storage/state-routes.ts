import type { FastifyInstance } from 'fastify'
import { LRUCache } from 'lru-cache'
import { z } from 'zod'
import { formatBagId } from '#protocol/ids.ts'
import { CONSTRAINTS_VERSION } from '#protocol/upload-constraints.ts'
import { parse } from '#server/service/http.ts'
import { VERSION } from '#server/service/package.ts'
import type { statusAnswer, versionAnswer } from './api.ts'
import type { Node } from './node.ts'
import { Register } from './register.ts'
import { toBagId } from './upload.ts'
import type { Usage } from './usage.ts'

const inOrder = (ids: Iterable<bigint>): string[] => [...ids].sort((a, b) => Number(a - b)).map(String)

/** What a node says about itself. */
export function stateRoutes(app: FastifyInstance, node: Node, usage: () => Promise<Usage>): void {
  const { chain, shelves, settings } = node
  const startedAt = Date.now()
  // Anyone may ask, so a bag is read from the chain once a block at most.
  const listings = new LRUCache<string, Promise<bigint[]>>({ max: 100 })

  app.get('/api/v1/state/data-objects', async () => inOrder(await shelves.ids()))

  app.get('/api/v1/state/bags/:bagId/data-objects', async (request) => {
    const bagId = toBagId(parse(z.object({ bagId: z.string() }), request.params).bagId)
    const register = await Register.now(chain)
    const key = `${formatBagId(bagId)} ${register.height}`
    const listing = listings.get(key) ?? register.objectsIn(bagId).then((all) => all.map(({ objectId }) => objectId))
    listings.set(key, listing)
    return inOrder((await listing).filter((id) => shelves.has(id)))
  })

  app.get('/api/v1/state/data', usage)

  app.get('/api/v1/constraints', () => ({ version: CONSTRAINTS_VERSION, purposes: settings.constraints }))

  app.get('/api/v1/version', (): z.infer<typeof versionAnswer> => ({
    version: VERSION,
    userAgent: `tributary/${VERSION}`,
    resumableUploads: true,
    uploadTokenRequired: settings.requireUploadToken,
    constraintsVersion: CONSTRAINTS_VERSION,
  }))

  app.get('/api/v1/status', async (): Promise<z.infer<typeof statusAnswer>> => {
    const { sync, cleanup } = settings
    const register = await Register.now(chain)
    const buckets = await register.bucketsOf(node.workerId, settings.buckets)
    return {
      version: VERSION,
      uptime: Math.floor((Date.now() - startedAt) / 1000),
      nodeEnv: process.env.NODE_ENV ?? 'production',
      uploadBuckets: inOrder([...buckets.keys()].filter((id) => buckets.get(id) === node.key.address)),
      downloadBuckets: inOrder(buckets.keys()),
      sync: { enabled: sync.enabled, interval: Math.ceil(sync.intervalMinutes) },
      cleanup: {
        enabled: cleanup.enabled,
        interval: Math.ceil(cleanup.intervalMinutes),
        maxQnLaggingThresholdInBlocks: cleanup.maxIndexLagBlocks,
        minReplicationThresholdForPruning: cleanup.minCopies,
      },
      queryNodeStatus: await node.peers.status(register.height),
    }
  })
}
