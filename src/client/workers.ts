/** Handles to the workers. Each starts when it is first needed, so a visitor downloads none of them. */
import { wrap } from 'comlink'
import type { Chain } from '#workers/chain/types.ts'
import type { Media } from '#workers/media/types.ts'
import type { Wallet } from '#workers/wallet/types.ts'
import { authSettings, config } from './config.ts'

interface Handle<Api> {
  open: () => Promise<Api>
  /** Ends the worker, and with it all that it holds. */
  close: () => void
}

/** A worker exposes one function, which takes its settings and returns its API. One that failed to start is tried afresh. */
function handle<Api>(spawn: () => Worker, settings: () => unknown = () => null): Handle<Api> {
  let running: { worker: Worker; api: Promise<Api> } | null = null

  function close(): void {
    running?.worker.terminate()
    running = null
  }

  function start(): NonNullable<typeof running> {
    const worker = spawn()
    const api = new Promise<Api>((resolve, reject) => {
      worker.addEventListener('error', () => reject(new TypeError('Failed to fetch a worker')))
      wrap<(settings: unknown) => unknown>(worker)(settings()).then((remote) => resolve(remote as Api), reject)
    })
    api.catch(close)
    return { worker, api }
  }

  return { open: () => (running ??= start()).api, close }
}

export const wallet = handle<Wallet>(
  () => new Worker(new URL('../../workers/wallet/worker.ts', import.meta.url), { type: 'module', name: 'wallet' }),
  () => ({ ...authSettings(), chainUrl: config.chainUrl, genesisHash: config.genesisHash }),
)

export const chain = handle<Chain>(
  () => new Worker(new URL('../../workers/chain/worker.ts', import.meta.url), { type: 'module', name: 'chain' }),
  () => config.chainUrl,
)

export const media = handle<Media>(
  () => new Worker(new URL('../../workers/media/worker.ts', import.meta.url), { type: 'module', name: 'media' }),
)

/** Starts workers ahead of need, as when someone begins to type. A failure shows when they are really used. */
export function warmUp(...handles: Handle<unknown>[]): void {
  for (const { open } of handles) open().catch(() => {})
}
