import { setTimeout as sleep } from 'node:timers/promises'
import type { ChainReader } from '#protocol/chain/reader.ts'
import { SetupError } from '#server/service/errors.ts'
import { loggerFor } from '#server/service/log.ts'
import { emptyIndex, holdIndex, prepareIndex } from '../db/index-tables.ts'
import { isContention } from '../db/locks.ts'
import type { OpenDatabase } from '../db/open.ts'
import type { Database } from '../db/tables.ts'
import { readCursor } from '../indexer/cursor.ts'
import { startIndexer } from '../indexer/loop.ts'
import { hearUpdates } from '../live-updates.ts'

const ATTEMPTS = 5

/** Does nothing to a database that has never had an index. */
export async function discardIndex(tx: Database): Promise<void> {
  const index = await holdIndex(tx)
  if (index) await emptyIndex(tx, index.genesisHash)
}

/** Empties the index. Gateways may be running: a deadlock with one of their queries is met by trying again. */
export async function restartIndex(db: Database, attemptsLeft = ATTEMPTS): Promise<void> {
  await db
    .transaction()
    .execute(discardIndex)
    .catch((error: unknown) => {
      if (!isContention(error) || attemptsLeft <= 1) throw error
      return restartIndex(db, attemptsLeft - 1)
    })
}

/** Empties the index, and returns the height once it is full again. If another process is the indexer, that one fills it. */
export async function rebuildIndex(
  db: OpenDatabase,
  chain: ChainReader,
  tell: (news: string) => void,
): Promise<number> {
  // A wrong chain is refused before anything is dropped.
  await prepareIndex(db, chain.api.genesisHash.toHex())
  await restartIndex(db)
  const { number } = await chain.finalised()
  const updates = await hearUpdates(db.engine)
  const indexer = startIndexer({ db, chain, updates, log: loggerFor('gateway'), tell })
  try {
    for (let height; (height = (await readCursor(db)).height) < number; await sleep(100)) {
      if (indexer.failures >= ATTEMPTS)
        throw new SetupError(
          `Cannot index the block after ${height}; the cause is above. The gateway goes on from there.`,
        )
    }
    return number
  } finally {
    await indexer.stop()
    await updates.close()
  }
}
