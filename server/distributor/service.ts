import { Readable } from 'node:stream'
import cors from '@fastify/cors'
import type { FastifyReply } from 'fastify'
import { z } from 'zod'
import { INERT, sendFile } from '#server/service/files.ts'
import { answerErrors, chainId, createApp, parse, toService } from '#server/service/http.ts'
import type { Service } from '#server/service/listen.ts'
import { loggerFor } from '#server/service/log.ts'
import { Cache } from './cache.ts'
import { createCatalogue, type Asset } from './catalogue.ts'
import { fetchFromSources } from './sources.ts'

export interface DistributorOptions {
  folder: string
  graphqlUrl: string
  workerId: number
  cacheBytes: number
}

const FOR_GOOD = 'public, max-age=31536000'
/** Bytes that have not been checked against their hash are not worth keeping for long. */
const BRIEFLY = 'max-age=180, must-revalidate'

const RELAYED_HEADERS = ['content-type', 'content-length', 'content-range', 'accept-ranges']

/** Until a file is cached, each request for it is passed on to a storage node. */
async function relay(reply: FastifyReply, asset: Asset): Promise<FastifyReply> {
  const { method, headers } = reply.request
  const viewerLeft = new AbortController()
  reply.raw.once('close', () => viewerLeft.abort())
  // Our validators are not the storage node's, so a range that depends on one gets the whole file.
  const range = headers['if-range'] ? undefined : headers.range
  const response = await fetchFromSources(asset, { method, headers: range ? { range } : {}, signal: viewerLeft.signal })
  for (const [name, value] of response.headers) if (RELAYED_HEADERS.includes(name)) reply.header(name, value)
  return reply
    .status(response.status)
    .headers({ ...INERT, 'cache-control': BRIEFLY })
    .send(Readable.from(response.body ?? []))
}

/** A caching node with Argus's asset route. */
export async function createDistributor({
  folder,
  graphqlUrl,
  workerId,
  cacheBytes,
}: DistributorOptions): Promise<Service> {
  const log = loggerFor('distributor')
  const cache = await Cache.open(folder, cacheBytes, log)
  const lookUp = createCatalogue(graphqlUrl, workerId)

  const app = createApp(log)
  await app.register(cors, { origin: '*', exposedHeaders: ['x-cache', 'x-data-source'] })
  app.addHook('onClose', () => Promise.resolve(cache.close()))
  answerErrors(app, (message, status) => ({
    ...(status >= 500 && { type: 'exception' }),
    ...(status === 400 && { type: 'request_validation' }),
    message,
  }))

  app.route({
    method: ['GET', 'HEAD'],
    url: '/api/v1/assets/:objectId',
    async handler(request, reply) {
      const asset = await lookUp(parse(z.object({ objectId: chainId }), request.params).objectId)
      const state = cache.stateOf(asset)
      reply.headers({ 'timing-allow-origin': '*', 'x-cache': state })
      if (request.method === 'GET') {
        cache.use(asset)
        reply.header('x-data-source', state === 'hit' ? 'local' : 'external')
      }
      return state === 'hit' ? sendFile(reply, cache.files, asset.hash, FOR_GOOD) : relay(reply, asset)
    },
  })

  return toService(app)
}
