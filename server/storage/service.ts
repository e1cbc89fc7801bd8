import { randomUUID } from 'node:crypto'
import { setMaxListeners } from 'node:events'
import { join } from 'node:path'
import cors from '@fastify/cors'
import type { FastifyRequest } from 'fastify'
import { Counter } from 'prom-client'
import type { z } from 'zod'
import { MIB } from '#server/service/files.ts'
import { answerErrors, createApp, toService } from '#server/service/http.ts'
import type { Service } from '#server/service/listen.ts'
import { loggerFor } from '#server/service/log.ts'
import { monitor } from '#server/service/monitoring.ts'
import { createNodeClient } from '#server/service/node-client.ts'
import { describeApi } from '#server/service/openapi.ts'
import { repeat } from '#server/service/repeat.ts'
import { OPERATIONS } from './api.ts'
import { cleanUp } from './cleanup.ts'
import { fileRoutes } from './file-routes.ts'
import { Ledger } from './ledger.ts'
import { logAs, type Node, type Operator } from './node.ts'
import { Peers } from './peers.ts'
import { Replicator } from './replicator.ts'
import { DAY_MS, scrub } from './scrub.ts'
import { storageSettings } from './settings.ts'
import { Shelves } from './shelves.ts'
import { stateRoutes } from './state-routes.ts'
import { watchUsage } from './usage.ts'

export interface StorageOptions {
  /** The index that knows the other nodes' endpoints. Without one, nothing is replicated or cleaned up. */
  graphqlUrl?: string
  settings?: z.input<typeof storageSettings>
  /** The chores wait for this. */
  after?: Promise<unknown>
}

/** Each does one round now, besides those of its timer. */
export interface Chores {
  sync: () => Promise<void>
  scrub: () => Promise<void>
  cleanUp: () => Promise<void>
}

const MINUTE_MS = 60_000
/** How often the scrub looks for files that are due. */
const SCRUB_LOOK_MS = 10 * MINUTE_MS

/** Colossus's errors. */
function shapeError(message: string, status: number, { routeOptions }: FastifyRequest): object {
  if (status === 500) return { type: 'unknown_error', message }
  if (routeOptions.url === '/api/v1/files') return { type: 'upload', message: `Error: ${message}` }
  return { type: 'request_exception', message }
}

function startChores(node: Node, replicator: Replicator, chores: Chores): void {
  const { settings, closing } = node
  if (closing.aborted) return
  function every(pauseMs: number, failure: string, work: () => Promise<void>): void {
    const job = repeat(pauseMs, work, logAs(node, failure))
    closing.addEventListener('abort', () => void job.stop())
  }
  void replicator.follow()
  every(settings.sync.intervalMinutes * MINUTE_MS, 'Cannot compare the node’s files with its duties', chores.sync)
  if (settings.scrub.enabled)
    every(Math.min(settings.scrub.intervalDays * DAY_MS, SCRUB_LOOK_MS), 'Cannot scrub', chores.scrub)
  if (settings.cleanup.enabled) every(settings.cleanup.intervalMinutes * MINUTE_MS, 'Cannot clean up', chores.cleanUp)
}

/** A storage node with Colossus's routes, and some of its own. */
export async function createStorageNode(
  folder: string,
  operator: Operator,
  { graphqlUrl, after, ...options }: StorageOptions = {},
): Promise<Service & Chores> {
  const settings = storageSettings.parse(options.settings ?? {})
  if (!graphqlUrl) settings.sync.enabled = settings.cleanup.enabled = false
  const [log, closing] = [loggerFor('storage'), new AbortController()]
  setMaxListeners(0, closing.signal)
  const shelves = await Shelves.open(folder, settings.minFreeMiB * MIB)
  const ledger = await Ledger.open(join(folder, 'ledger'), operator.chain.api.genesisHash.toHex())
  const client = createNodeClient({ allowPrivate: settings.allowPrivateNodes })

  const app = createApp(log)
  const metrics = monitor(app, 'storage', {
    chain: () => operator.chain.api.isConnected,
    disk: async () => (await shelves.room()) > 0,
  })
  const happenings = new Counter({
    name: 'tributary_storage_objects_total',
    help: 'What has happened to objects since the node started',
    labelNames: ['event'],
    registers: [metrics.registry],
  })
  const node: Node = {
    ...operator,
    id: randomUUID(),
    settings,
    shelves,
    ledger,
    peers: new Peers(client, graphqlUrl),
    log,
    closing: closing.signal,
    count: (event) => happenings.inc({ event }),
  }
  const [replicator, usage] = [new Replicator(node), watchUsage(shelves)]
  const gauges = [
    ['stored_objects', 'Objects that the node serves', 'objectNumber'],
    ['stored_bytes', 'Their size', 'totalSize'],
    ['pending_objects', 'Uploads that the chain has yet to accept', 'pendingObjects'],
    ['unfinished_bytes', 'The size of uploads and downloads that have not finished', 'tempDirSize'],
    ['damaged_objects', 'Damaged files for which no good copy has been found', 'damagedObjects'],
    ['free_bytes', 'How much more the node would write', 'freeSpace'],
  ] as const
  for (const [name, help, key] of gauges) metrics.gauge(`storage_${name}`, help, async () => (await usage())[key])
  metrics.gauge(
    'storage_replication_backlog',
    'Objects that are being fetched, or wait for it',
    () => replicator.backlog,
  )

  answerErrors(app, shapeError)
  await app.register(cors, { origin: '*' })
  await fileRoutes(app, node)
  stateRoutes(app, node, usage)
  describeApi(app, 'Tributary storage node', OPERATIONS)
  app.addHook('onClose', async () => {
    closing.abort()
    await Promise.all([client.close(), ledger.close()])
  })

  const chores: Chores = {
    sync: () => replicator.sweep(),
    scrub: () => scrub(node, replicator),
    cleanUp: () => cleanUp(node),
  }
  void Promise.resolve(after).then(() => startChores(node, replicator, chores))
  return { ...(await toService(app)), ...chores }
}
