/** What the gateway tells of itself at `/ready` and `/metrics`. */
import type { FastifyInstance } from 'fastify'
import type { ChainReader } from '#protocol/chain/reader.ts'
import { monitor, type Metrics } from '#server/service/monitoring.ts'
import type { Database } from './db/tables.ts'
import { readCursor } from './indexer/cursor.ts'
import type { IndexDelay } from './indexer/delay.ts'

/** An index that is further behind is being built, or has no indexer. */
const READY_WITHIN_SECONDS = 300

export function watchGateway(app: FastifyInstance, db: Database, chain: ChainReader, delay: IndexDelay): Metrics {
  const height = async (): Promise<number> => (await readCursor(db)).height
  const metrics = monitor(app, 'gateway', {
    database: () => height().then(() => true),
    chain: () => chain.api.isConnected,
    index: async () => ((await delay()) ?? Infinity) <= READY_WITHIN_SECONDS,
  })
  metrics.gauge('index_height', 'The last block in the index', height)
  metrics.gauge('index_delay_seconds', 'The age of the oldest final block that the index lacks', delay)
  metrics.gauge('chain_height', 'The chain’s last final block', async () =>
    chain.api.isConnected ? (await chain.finalised()).number : null,
  )
  return metrics
}
