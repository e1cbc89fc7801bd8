import { setTimeout as sleep } from 'node:timers/promises'
import { ApiPromise, WsProvider } from '@polkadot/api'
import { createChainReader, type ChainReader } from '#protocol/chain/reader.ts'
import { createChainSender, type ChainSender } from '#protocol/chain/sender.ts'
import { SetupError } from './errors.ts'
import { loggerFor } from './log.ts'
import { createQueues } from './queues.ts'
import { repeat } from './repeat.ts'

export type Chain = ChainReader & ChainSender

const RECONNECT_DELAY_MS = 500
/** A connection can die without closing, as behind a router that has restarted. Only its silence shows that. */
const SILENCE_MS = 30_000

const log = loggerFor('chain-client')

/** Connects, and does so again after each loss. Returns the function that ends that. */
function keepConnected(provider: WsProvider): () => void {
  let [isWanted, wasConnected] = [true, false]
  const connect = (): void => void (isWanted && provider.connect().catch(() => {}))
  provider.on('connected', () => (wasConnected = true))
  provider.on('disconnected', () => {
    if (isWanted && wasConnected) log.warn('Lost the connection to the chain; trying again')
    wasConnected = false
    if (isWanted) setTimeout(connect, RECONNECT_DELAY_MS)
  })

  async function probe(): Promise<void> {
    if (!provider.isConnected) return
    const answer = provider.send('system_health', []).catch(() => 'an error, which is an answer too')
    if ((await Promise.race([answer, sleep(SILENCE_MS, null, { ref: false })])) === null) await provider.disconnect()
  }
  const probing = repeat(SILENCE_MS, probe, (err) => log.warn({ err }, 'Cannot close a dead connection'))

  connect()
  return () => {
    isWanted = false
    void probing.stop()
  }
}

export async function connectChain(url: string): Promise<Chain> {
  const provider = new WsProvider(url, false)
  const api = new ApiPromise({ provider, noInitWarn: true })
  const letGo = keepConnected(provider)
  try {
    await api.isReadyOrError
  } catch (cause) {
    letGo()
    await provider.disconnect()
    throw new SetupError(`No chain answers at ${url}.`, { cause })
  }
  const reader = await createChainReader(api)
  return { ...reader, ...createChainSender(reader, createQueues()), close: () => (letGo(), reader.close()) }
}
