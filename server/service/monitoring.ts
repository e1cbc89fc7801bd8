/** The routes by which a supervisor, a load balancer and Prometheus watch a service. */
import { setTimeout as sleep } from 'node:timers/promises'
import type { FastifyInstance, FastifyRequest } from 'fastify'
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client'
import { HttpError } from './errors.ts'
import { isLoopback } from './listen.ts'
import { VERSION } from './package.ts'
import { isSameSecret } from './same-secret.ts'

/** By the name of what the service depends on. Each says whether that is in order; one that throws says no. */
export type Checks = Record<string, () => boolean | Promise<boolean>>

export interface Metrics {
  /** For prom-client's counters and histograms: `new Counter({ name, help, registers: [registry] })`. */
  registry: Registry
  /** A figure that is read at each scrape. Its name gets the prefix `tributary_`. Null leaves it unknown. */
  gauge: (name: string, help: string, read: () => number | null | Promise<number | null>) => void
}

const PATIENCE_MS = 2000
const SECONDS = [0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 30]

let processMetrics: Registry | undefined

/** Memory, CPU and event-loop lag. They are watched from the first scrape on, once for all services of a process. */
function ofProcess(): Registry {
  if (!processMetrics) collectDefaultMetrics({ register: (processMetrics = new Registry()) })
  return processMetrics
}

/** What is watched may hang or fail, and the watcher is answered all the same. */
const answerOf = <T>(ask: () => T | Promise<T>): Promise<T | null> =>
  Promise.race([Promise.resolve().then(ask), sleep(PATIENCE_MS, null, { ref: false })]).catch(() => null)

function mayScrape({ headers, socket }: FastifyRequest): boolean {
  const token = process.env.METRICS_TOKEN?.trim()
  if (token) return isSameSecret(headers.authorization ?? '', `Bearer ${token}`)
  const isProxied = ['x-forwarded-for', 'x-real-ip', 'forwarded'].some((name) => name in headers)
  return !isProxied && isLoopback((socket.remoteAddress ?? '').replace(/^::ffff:/, ''))
}

/** Adds `/health`, `/ready` and `/metrics`, and times every request. Call it before adding other routes. */
export function monitor(app: FastifyInstance, service: string, checks: Checks = {}): Metrics {
  const registry = new Registry()
  registry.setDefaultLabels({ service })
  const durations = new Histogram({
    name: 'tributary_http_request_seconds',
    help: 'How long requests took to answer',
    labelNames: ['method', 'route', 'status'],
    buckets: SECONDS,
    registers: [registry],
  })
  // The route's pattern, and never the address, which callers could vary without end.
  app.addHook('onResponse', async ({ method, routeOptions }, { statusCode, elapsedTime }) => {
    durations.observe({ method, route: routeOptions.url ?? 'none', status: statusCode }, elapsedTime / 1000)
  })

  const quiet = { logLevel: 'warn' } as const
  app.get('/health', quiet, (_, reply) => reply.header('cache-control', 'no-store').send({ service, version: VERSION }))

  app.get('/ready', quiet, async (_, reply) => {
    const results = await Promise.all(
      Object.entries(checks).map(async ([name, check]) => [name, (await answerOf(check)) === true] as const),
    )
    const isReady = results.every(([, isInOrder]) => isInOrder)
    return reply
      .status(isReady ? 200 : 503)
      .header('cache-control', 'no-store')
      .send({ isReady, checks: Object.fromEntries(results) })
  })

  app.get('/metrics', quiet, async (request, reply) => {
    if (!mayScrape(request))
      throw new HttpError(403, 'Metrics are for this machine or, where METRICS_TOKEN is set, for its bearer.')
    const parts = await Promise.all([registry.metrics(), ofProcess().metrics()])
    return reply.type(registry.contentType).header('cache-control', 'no-store').send(parts.join('\n'))
  })

  return {
    registry,
    gauge(name, help, read) {
      new Gauge({
        name: `tributary_${name}`,
        help,
        registers: [registry],
        async collect() {
          this.set((await answerOf(read)) ?? NaN)
        },
      })
    },
  }
}
