/** Keeps the index up with the chain. Of all processes on a database one does so, and the others wait to take over. */
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import type { ChainReader } from '#protocol/chain/reader.ts'
import type { Logger } from '#server/service/log.ts'
import { layoutOf } from '../db/index-tables.ts'
import type { OpenDatabase } from '../db/open.ts'
import type { LiveUpdates } from '../live-updates.ts'
import { nextBatch, type Batch } from './blocks.ts'
import { advance, ensureSameHistory, isPassing, readCursor } from './cursor.ts'
import { trackProgress } from './progress.ts'

export interface IndexerOptions {
  db: OpenDatabase
  chain: ChainReader
  updates: LiveUpdates
  log: Logger
  /** Gets sentences for whoever runs the gateway. */
  tell?: (news: string) => void
}

export interface Indexer {
  /** False while another process holds the lock. */
  readonly isLeading: boolean
  /** Attempts that have failed since the last block went in. */
  readonly failures: number
  stop: () => Promise<void>
}

const RETRY_MS = 2000

/** A call to a chain that has gone keeps trying for a minute, and a stop does not wait for that. */
async function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T | null> {
  if (signal.aborted) return null
  const done = new AbortController()
  const aborted = once(signal, 'abort', { signal: done.signal }).then(() => null)
  return Promise.race([work, aborted]).finally(() => done.abort())
}

/** After a failure it tries the same block again; it never skips one. */
export function startIndexer({ db, chain, updates, log, tell = () => {} }: IndexerOptions): Indexer {
  const stopping = new AbortController()
  const layout = layoutOf(db)
  const state = { isLeading: false, failures: 0 }

  async function follow(signal: AbortSignal): Promise<void> {
    let cursor = await readCursor(db)
    if (cursor.layout !== layout) throw new Error('Another version of Tributary has rebuilt the index')
    const report = trackProgress(tell)
    function fetchAfter(height: number): Promise<Batch | null> {
      const fetching = nextBatch(chain, height, signal)
      // Its failure is met when its turn comes.
      fetching.catch(() => {})
      return fetching
    }

    for (let next = fetchAfter(cursor.height), batch; (batch = await unlessAborted(next, signal));) {
      const { blocks, head } = batch
      next = fetchAfter(blocks.at(-1)!.number)
      await unlessAborted(ensureSameHistory(chain, cursor), signal)
      for (
        let left = blocks;
        left.length && !signal.aborted;
        left = left.filter(({ number }) => number > cursor.height)
      ) {
        cursor = await advance(db, cursor, left)
        state.failures = 0
        report(cursor.height, head)
      }
    }
  }

  /** Until the lock is lost, the indexer is stopped, or something fails. */
  async function lead(): Promise<void> {
    const lock = await db.engine.lock('indexer', stopping.signal)
    state.isLeading = true
    if (db.engine.isShared && !state.failures) tell('This process is the indexer')
    try {
      for (;;) {
        const round = new AbortController()
        const end = (): void => round.abort()
        const causes = [stopping.signal, lock.lost]
        if (causes.some(({ aborted }) => aborted)) return
        for (const cause of causes) cause.addEventListener('abort', end, { signal: round.signal })
        const stopListening = updates.on('emptied', end)
        try {
          await follow(round.signal)
        } catch (error) {
          if (!isPassing(error)) throw error
        } finally {
          stopListening()
          end()
        }
      }
    } finally {
      state.isLeading = false
      await lock.release()
    }
  }

  async function run(): Promise<void> {
    const { signal } = stopping
    while (!signal.aborted) {
      await lead().catch(async (err: unknown) => {
        if (signal.aborted) return
        state.failures++
        log.error({ err }, 'Cannot index the next block; trying again')
        await sleep(RETRY_MS, null, { signal }).catch(() => {})
      })
    }
  }

  const running = run()
  return Object.assign(state, { stop: () => (stopping.abort(), running) })
}
