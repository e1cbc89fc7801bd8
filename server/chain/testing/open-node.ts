import { cryptoWaitReady } from '@polkadot/util-crypto'
import { toHex } from '#protocol/bytes.ts'
import { loggerFor } from '#server/service/log.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { ChainNode, type NodeOptions } from '../node.ts'
import { developmentGenesis } from '../presets.ts'
import { createSpec } from '../spec.ts'
import { ChainStore, type PagedState } from '../store.ts'

await cryptoWaitReady()

/** A node without its RPC, which makes a block when `seal` is called. */
export function openNode(options: Partial<NodeOptions> = {}, store = new ChainStore(scratchFolder())): ChainNode {
  const genesis = options.genesis ?? developmentGenesis()
  return new ChainNode(store, { spec: createSpec(), genesis, rhythm: 'instant', log: loggerFor('chain'), ...options })
}

export const dump = (state: PagedState): string[] =>
  [...state.keys('0x')].map((key) => `${key} ${toHex(state.get(key)!)}`)
