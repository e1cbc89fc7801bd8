/** One connection to the chain at a time. It mends itself after a short loss, and is replaced after a long one. */
import { ApiPromise, WsProvider } from '@polkadot/api'
import { ChainUnreachableError } from '#protocol/chain/errors.ts'
import { pause } from '#protocol/chain/outcome.ts'
import { createChainReader, type ChainReader } from '#protocol/chain/reader.ts'
import { createChainSender, type AccountQueue, type ChainSender } from '#protocol/chain/sender.ts'
import type { OnConnection } from './types.ts'

type Connection = ChainReader & ChainSender
type Task<T> = (connection: Connection) => T | Promise<T>

export interface Link {
  /** Throws `ChainUnreachableError` if the chain stays silent. */
  once: <T>(task: Task<T>) => Promise<T>
  /** Starts the task afresh until it gets an answer. */
  untilAnswered: <T>(task: Task<T>, onConnection: OnConnection) => Promise<T>
}

const RECONNECT_DELAY_MS = 1000
const PATIENCE_MS = 15_000
/** The first connection downloads the runtime's metadata, which is large. */
const CONNECT_LIMIT_MS = 45_000

/** Besides our own error, the provider's: it has no class for a closed socket or a request that timed out. */
const isSilence = (error: unknown): boolean =>
  error instanceof ChainUnreachableError ||
  (error instanceof Error && /WebSocket is not connected|disconnected from ws|No response received/.test(error.message))

export function createLink(url: string, inTurn: AccountQueue, patienceMs = PATIENCE_MS): Link {
  const listeners = new Set<OnConnection>()
  const announce = (isConnected: boolean): void => listeners.forEach((listener) => listener(isConnected))
  let current: Promise<Connection> | null = null

  async function connect(): Promise<Connection> {
    const provider = new WsProvider(url, RECONNECT_DELAY_MS, {}, patienceMs)
    // Nothing is signed here, so the WebAssembly for that need not be set up.
    const api = new ApiPromise({ provider, noInitWarn: true, initWasm: false })
    try {
      await Promise.race([
        api.isReadyOrError,
        pause(CONNECT_LIMIT_MS).then(() => Promise.reject(new Error('Timed out'))),
      ])
      const reader = await createChainReader(api, patienceMs)
      const stops = [provider.on('connected', () => announce(true)), provider.on('disconnected', () => announce(false))]
      announce(true)
      return {
        ...reader,
        ...createChainSender(reader, inTurn),
        close() {
          for (const stop of stops) stop()
          return reader.close()
        },
      }
    } catch (cause) {
      await api.disconnect().catch(() => {})
      throw new ChainUnreachableError('The chain does not answer', { cause })
    }
  }

  async function once<T>(task: Task<T>): Promise<T> {
    const used = (current ??= connect())
    try {
      return await task(await used)
    } catch (cause) {
      if (!isSilence(cause)) throw cause
      // A socket can stay open and carry nothing, as when a phone changes networks.
      if (current === used) {
        current = null
        used.then(({ close }) => close()).catch(() => {})
      }
      throw new ChainUnreachableError('The chain does not answer', { cause })
    }
  }

  async function untilAnswered<T>(task: Task<T>, onConnection: OnConnection): Promise<T> {
    listeners.add(onConnection)
    try {
      for (;;) {
        try {
          return await once(task)
        } catch (error) {
          if (!isSilence(error)) throw error
          onConnection(false)
          await pause(RECONNECT_DELAY_MS)
        }
      }
    } finally {
      listeners.delete(onConnection)
    }
  }

  return { once, untilAnswered }
}
