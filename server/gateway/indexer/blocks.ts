/** Fetches finalised blocks, as many at once as there are, so that the distance to the node hardly counts. */
import type { Hex } from '#protocol/bytes.ts'
import type { BlockRef, ChainReader } from '#protocol/chain/reader.ts'
import { isHandled, NEED_EXTRINSICS, type BlockData } from './indexer.ts'

const BLOCKS_AT_ONCE = 200

export interface Batch {
  /** At least one, in order. */
  blocks: (BlockData & BlockRef)[]
  /** The height of the chain's last final block. */
  head: number
}

async function fetchBlock(chain: ChainReader, { number, hash }: BlockRef, like: Hex): Promise<BlockData & BlockRef> {
  const events = (await chain.eventsAt(hash, like)).filter(({ name }) => isHandled(name))
  const [time, extrinsics] = await Promise.all([
    events.length ? chain.timeAt(hash, like) : new Date(0),
    events.some(({ name }) => NEED_EXTRINSICS.includes(name)) ? chain.extrinsicsAt(hash) : undefined,
  ])
  return { number, hash, events, extrinsics, time }
}

/** The blocks that follow without a gap. A development chain can skip heights. */
async function blocksAfter(chain: ChainReader, { number }: BlockRef, head: number): Promise<BlockRef[]> {
  const numbers = Array.from({ length: Math.min(head - number, BLOCKS_AT_ONCE - 1) }, (_, i) => number + 1 + i)
  const hashes = await Promise.all(numbers.map((height) => chain.rpc<Hex | null>('chain_getBlockHash', height)))
  const gap = hashes.indexOf(null)
  return numbers.slice(0, gap < 0 ? undefined : gap).map((height, i) => ({ number: height, hash: hashes[i]! }))
}

const runtimeAfter = async (chain: ChainReader, { hash }: BlockRef): Promise<number> =>
  (await chain.rpc<{ specVersion: number }>('state_getRuntimeVersion', hash)).specVersion

/**
 * A block is run by the runtime that its parent left, and versions only rise. So where the first and the last block
 * leave the same one, all but the first can be read with one set of metadata.
 */
async function fetchAll(chain: ChainReader, first: BlockRef, rest: BlockRef[]): Promise<Batch['blocks']> {
  const blocks = [await fetchBlock(chain, first, first.hash)]
  const last = rest.at(-1)
  if (!last) return blocks
  // Loads that metadata once, ahead of the many who want it.
  const [before, after] = await Promise.all([
    runtimeAfter(chain, first),
    runtimeAfter(chain, last),
    chain.api.at(last.hash),
  ])
  if (before !== after) return fetchAll(chain, first, rest.slice(0, rest.length / 2))
  return [...blocks, ...(await Promise.all(rest.map((block) => fetchBlock(chain, block, last.hash))))]
}

/** Waits for the first final block after `height`. Null if `signal` aborts first. */
export async function nextBatch(chain: ChainReader, height: number, signal: AbortSignal): Promise<Batch | null> {
  for await (const first of chain.follow(height, signal)) {
    const head = (await chain.finalised()).number
    return { head, blocks: await fetchAll(chain, first, await blocksAfter(chain, first, head)) }
  }
  return null
}
