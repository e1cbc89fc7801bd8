/** How far the index has come. Rows and cursor commit together, so every block is applied exactly once. */
import { sql } from 'kysely'
import type { Hex } from '#protocol/bytes.ts'
import type { ChainReader } from '#protocol/chain/reader.ts'
import { SetupError } from '#server/service/errors.ts'
import { loggerFor } from '#server/service/log.ts'
import { isContention } from '../db/locks.ts'
import type { Database, Tables } from '../db/tables.ts'
import { announce } from '../live-updates.ts'
import type { Batch } from './blocks.ts'
import { buffering } from './buffering.ts'
import { applyBlock } from './indexer.ts'

export type Cursor = Pick<Tables['indexState'], 'height' | 'blockHash' | 'layout'>

/** Somebody else has written or emptied the index. */
export class CursorMoved extends Error {
  override readonly name = 'CursorMoved'
}

/** Callers wait for the rows that a transaction holds, and on the embedded database for all of it. */
const TRANSACTION_MS = 100

const selectCursor = (db: Database) => db.selectFrom('indexState').select(['height', 'blockHash', 'layout'])

export const readCursor = (db: Database): Promise<Cursor> => selectCursor(db).executeTakeFirstOrThrow()

/** Two chains can share a genesis, as one does with itself after a reset. A node that is still syncing cannot tell yet. */
export async function ensureSameHistory(chain: ChainReader, { height, blockHash }: Cursor): Promise<void> {
  const actual = blockHash && (await chain.rpc<Hex | null>('chain_getBlockHash', height))
  if (actual && actual !== blockHash)
    throw new SetupError(
      `The gateway’s database belongs to another chain: its block ${height} is not this chain’s. If this is the right chain, run “tributary reindex”.`,
    )
}

const commit = (db: Database, from: Cursor, blocks: Batch['blocks'], around: typeof buffering): Promise<Cursor> =>
  db.transaction().execute(async (tx) => {
    // What a crash loses here is read from the chain again. And in a deadlock it is the indexer that gives way.
    await sql`select set_config('synchronous_commit', 'off', true), set_config('lock_timeout', '250ms', true)`.execute(
      tx,
    )
    const found = await selectCursor(tx).forUpdate().executeTakeFirst()
    if (found?.height !== from.height || found.layout !== from.layout) throw new CursorMoved()

    const deadline = performance.now() + TRANSACTION_MS
    let [cursor, hasEvents] = [from, false]
    await around(tx, async (writer) => {
      for (const block of blocks) {
        await applyBlock(writer, block)
        cursor = { ...from, height: block.number, blockHash: block.hash }
        hasEvents ||= block.events.length > 0
        if (performance.now() > deadline) break
      }
    })
    await tx.updateTable('indexState').set(cursor).execute()
    await announce(tx, 'height')
    if (hasEvents) await announce(tx, 'entities')
    return cursor
  })

/** Whether another try is all that it takes. */
export const isPassing = (error: unknown): boolean => error instanceof CursorMoved || isContention(error)

/** Commits the first block and as many more as time allows, if the index still stands at `from`. */
export const advance = (db: Database, from: Cursor, blocks: Batch['blocks']): Promise<Cursor> =>
  commit(db, from, blocks, buffering).catch((err: unknown) => {
    if (isPassing(err)) throw err
    loggerFor('gateway').info({ err }, 'Indexing these blocks again without buffers')
    return commit(db, from, blocks, (tx, work) => work(tx))
  })
