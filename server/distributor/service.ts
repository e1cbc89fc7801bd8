import cors from '@fastify/cors'
import type { FastifyReply } from 'fastify'
import { Counter } from 'prom-client'
import { z } from 'zod'
import type { HttpError } from '#server/service/errors.ts'
import { answerErrors, chainId, createApp, parse, toService } from '#server/service/http.ts'
import { describeIndex, watchIndexHeight } from '#server/service/index-status.ts'
import type { Service } from '#server/service/listen.ts'
import { loggerFor } from '#server/service/log.ts'
import { monitor } from '#server/service/monitoring.ts'
import { createNodeClient } from '#server/service/node-client.ts'
import { describeApi } from '#server/service/openapi.ts'
import { VERSION } from '#server/service/package.ts'
import { repeat } from '#server/service/repeat.ts'
import { Sources } from '#server/service/sources.ts'
import { OPERATIONS, type statusAnswer } from './api.ts'
import { Cache } from './cache.ts'
import { Catalogue } from './catalogue.ts'
import { busy, Delivery } from './delivery.ts'
import { distributorSettings } from './settings.ts'

export interface DistributorOptions {
  folder: string
  graphqlUrl: string
  workerId: number
  cacheBytes: number
  settings?: z.input<typeof distributorSettings>
}

const SAVE_MS = 60_000
const PRUNE_MS = 6 * 3600_000
const PRUNE_BATCH = 100

const assetParams = z.object({ objectId: chainId })

/** Argus's errors. */
const shapeError = (message: string, status: number): object => ({
  ...(status >= 500 && { type: 'exception' }),
  ...(status === 400 && { type: 'request_validation' }),
  message,
})

/** Drops the files of objects that have been deleted, hidden or moved to other distributors. */
async function prune(cache: Cache, catalogue: Catalogue): Promise<void> {
  const files = [...cache.files]
  for (let at = 0; at < files.length; at += PRUNE_BATCH) {
    const batch = files.slice(at, at + PRUNE_BATCH).map(async ([hash, { objectId }]) => {
      if (objectId && !(await catalogue.isDelivered(objectId))) await cache.drop(hash)
    })
    await Promise.all(batch)
  }
}

/** A caching node with Argus's public routes. */
export async function createDistributor(
  options: DistributorOptions,
): Promise<Service & { prune: () => Promise<void> }> {
  const { graphqlUrl, workerId } = options
  const [settings, log] = [distributorSettings.parse(options.settings ?? {}), loggerFor('distributor')]
  const cache = await Cache.open(options.folder, options.cacheBytes, log)
  const client = createNodeClient({ allowPrivate: settings.allowPrivateNodes })
  const catalogue = new Catalogue(graphqlUrl, workerId, settings)
  const delivery = new Delivery(cache, new Sources(client, settings.sourceTimeoutSeconds * 1000), settings, log)
  const [indexHeight, startedAt] = [watchIndexHeight(graphqlUrl), Date.now()]
  /** The answers under way, each with its object. */
  const answering = new Map<FastifyReply, bigint>()

  const app = createApp(log)
  const { registry, gauge } = monitor(app, 'distributor', { gateway: async () => (await indexHeight()) !== null })
  const answers = new Counter({
    name: 'tributary_distributor_requests_total',
    help: 'Requests for assets, by the state in which they found the cache',
    labelNames: ['cache'],
    registers: [registry],
  })
  gauge('distributor_cached_objects', 'Files in the cache', () => cache.files.size)
  gauge('distributor_cached_bytes', 'Their size, with that of the files that are arriving', () => cache.usedBytes)
  gauge('distributor_cache_limit_bytes', 'The most that the cache may hold', () => cache.limitBytes)
  gauge('distributor_connections', 'Requests for assets that are being answered', () => answering.size)
  gauge('distributor_downloads', 'Files that are arriving', () => delivery.downloads)
  gauge('distributor_relays', 'Answers that come straight from a storage node', () => delivery.relays)

  answerErrors(app, shapeError)
  await app.register(cors, { origin: '*', exposedHeaders: ['x-cache', 'x-data-source', 'content-range'] })
  describeApi(app, 'Tributary distributor', OPERATIONS)

  app.route({
    method: ['GET', 'HEAD'],
    url: '/api/v1/assets/:objectId',
    async handler(request, reply) {
      const { objectId } = parse(assetParams, request.params)
      reply.header('timing-allow-origin', '*')
      if (answering.size >= settings.maxConnections) throw busy(reply)
      answering.set(reply, objectId)
      try {
        await delivery.answer(reply, await catalogue.lookUp(objectId), (state) => answers.inc({ cache: state }))
      } finally {
        answering.delete(reply)
      }
    },
  })

  app.get('/api/v1/buckets', () => (settings.buckets ? { bucketIds: settings.buckets } : { allByWorkerId: workerId }))

  app.get('/api/v1/status', async (): Promise<z.infer<typeof statusAnswer>> => ({
    id: settings.id,
    version: VERSION,
    workerId,
    objectsInCache: cache.files.size,
    storageLimit: cache.limitBytes,
    storageUsed: cache.usedBytes,
    uptime: Math.floor((Date.now() - startedAt) / 1000),
    downloadsInProgress: delivery.downloads,
    nodeEnv: process.env.NODE_ENV ?? 'production',
    queryNodeStatus: describeIndex(graphqlUrl, await indexHeight()),
  }))

  /** One answer can last as long as its video, so those under way are ended too when their object is hidden. */
  const endWithdrawn = (): Promise<unknown> =>
    Promise.all(
      [...answering].map(([{ raw }, objectId]) =>
        catalogue.lookUp(objectId).catch(({ statusCode }: HttpError) => {
          if (raw.headersSent && statusCode < 500) raw.destroy()
        }),
      ),
    )
  const warn = (message: string) => (err: unknown) => log.warn({ err }, message)
  const save = (): Promise<void> => cache.save().catch(warn('Cannot save the cache’s state'))
  const jobs = [
    repeat(settings.recheckSeconds * 1000, endWithdrawn, warn('Cannot check the answers under way')),
    repeat(SAVE_MS, () => cache.save(), warn('Cannot save the cache’s state')),
    repeat(PRUNE_MS, () => prune(cache, catalogue), warn('Cannot prune the cache')),
  ]
  app.addHook('onClose', async () => {
    await Promise.all([client.close(), ...jobs.map((job) => job.stop())])
    await save()
  })

  return { ...(await toService(app)), prune: () => prune(cache, catalogue) }
}
