import { ApiPromise, WsProvider } from '@polkadot/api'
import { createChainReader, type ChainReader } from '#protocol/chain/reader.ts'
import { createChainSender, type ChainSender } from '#protocol/chain/sender.ts'
import { SetupError } from './errors.ts'
import { createQueues } from './queues.ts'

export type Chain = ChainReader & ChainSender

const RECONNECT_DELAY_MS = 500

export async function connectChain(url: string): Promise<Chain> {
  const provider = new WsProvider(url, RECONNECT_DELAY_MS)
  const api = new ApiPromise({ provider, noInitWarn: true })
  try {
    await api.isReadyOrError
  } catch (cause) {
    await provider.disconnect()
    throw new SetupError(`No chain answers at ${url}.`, { cause })
  }
  const reader = await createChainReader(api)
  return { ...reader, ...createChainSender(reader, createQueues()) }
}
