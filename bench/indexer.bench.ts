/**
 * How fast a new gateway catches up with a chain.
 *
 * The chain is a process of its own. It has 300 blocks of 20 events each, in the mix of `server/testing/traffic.ts`,
 * and later 10,000 empty blocks. A gateway's indexer reads them over a WebSocket into an empty database: the embedded
 * one on disk, and PostgreSQL with its usual settings where that is installed. The time runs from the indexer's start
 * to its last commit. Only the events that the index uses are counted.
 */
import { prepareIndex } from '#server/gateway/db/index-tables.ts'
import { openDatabase, type OpenDatabase } from '#server/gateway/db/open.ts'
import { readCursor } from '#server/gateway/indexer/cursor.ts'
import { startIndexer } from '#server/gateway/indexer/loop.ts'
import { hearUpdates } from '#server/gateway/live-updates.ts'
import { connectChain, type Chain } from '#server/service/chain.ts'
import { Lifetime } from '#server/service/lifetime.ts'
import { loggerFor } from '#server/service/log.ts'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { hasPostgres, startPostgres } from '#server/testing/postgres.ts'
import { EVENTS_PER_ROUND, startTraffic } from '#server/testing/traffic.ts'
import { timed, type Figure } from './figure.ts'

const [BLOCKS, ROUNDS_PER_BLOCK, EMPTY_BLOCKS] = [300, 2, 10_000]

async function secondsToCatchUp(db: OpenDatabase, chain: Chain): Promise<number> {
  await prepareIndex(db, chain.api.genesisHash.toHex())
  const [{ number: head }, updates] = [await chain.finalised(), await hearUpdates(db.engine)]
  const indexer = startIndexer({ db, chain, updates, log: loggerFor('bench') })
  const milliseconds = await timed(
    () =>
      new Promise((resolve) =>
        updates.on('height', () => void readCursor(db).then(({ height }) => height >= head && resolve(height))),
      ),
  )
  await indexer.stop()
  await updates.close()
  return milliseconds / 1000
}

export default async function measure(): Promise<Figure[]> {
  const lifetime = new Lifetime()
  const node = await launchUntilReady(['chain', '--port', '0', '--data', scratchFolder(), '--instant', '--dev-rpc'])
  lifetime.own({ close: node.stop })
  const chain = lifetime.own(await connectChain(node.url))
  await (
    await startTraffic({ ...chain, url: node.url })
  )(BLOCKS, ROUNDS_PER_BLOCK)

  const places = { embedded: scratchFolder(), ...(hasPostgres && { PostgreSQL: await (await startPostgres({}))() }) }
  const databases = await Promise.all(
    Object.entries(places).map(async ([name, place]) => ({ name, db: lifetime.own(await openDatabase(place)) })),
  )
  const figures: Figure[] = []
  for (const { name, db } of databases) {
    const value = (BLOCKS * ROUNDS_PER_BLOCK * EVENTS_PER_ROUND) / (await secondsToCatchUp(db, chain))
    figures.push({ name: `Catching up, ${name}`, value, unit: 'events/s', atLeast: 1000 })
  }
  await chain.rpc('dev_newBlock', { count: EMPTY_BLOCKS })
  for (const { name, db } of databases) {
    const value = EMPTY_BLOCKS / (await secondsToCatchUp(db, chain))
    figures.push({ name: `Passing empty blocks, ${name}`, value, unit: 'blocks/s' })
  }
  await lifetime.close()
  return figures
}
