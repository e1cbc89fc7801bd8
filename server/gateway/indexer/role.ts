import type { Metrics } from '#server/service/monitoring.ts'
import { repeat, type Repeating } from '#server/service/repeat.ts'
import { reclaimSpace, refreshStatistics } from '../db/upkeep.ts'
import { HOUR_MS, MINUTE_MS } from '../time.ts'
import { startIndexer, type IndexerOptions } from './loop.ts'

/** The indexer, and the care of the tables that it fills. */
export function runIndexer(options: IndexerOptions, metrics: Metrics): Repeating {
  const { db, log } = options
  const indexer = startIndexer(options)
  metrics.gauge('indexer_leading', '1 in the process that holds the indexer’s lock', () => Number(indexer.isLeading))
  metrics.gauge('indexer_failures', 'Failed attempts since the last block went in', () => indexer.failures)

  const upkeep = (pauseMs: number, work: () => Promise<unknown>): Repeating =>
    repeat(
      pauseMs,
      async () => indexer.isLeading && work(),
      (err) => log.error({ err }, 'Cannot look after the database'),
    )
  const jobs = [indexer, upkeep(MINUTE_MS, () => refreshStatistics(db))]
  if (!db.engine.isShared) jobs.push(upkeep(HOUR_MS, () => reclaimSpace(db)))
  return { stop: async () => void (await Promise.all(jobs.map((job) => job.stop()))) }
}
