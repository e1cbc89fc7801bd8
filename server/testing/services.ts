/** Real services in the test's own process, each at a loopback address. */
import { ed25519PairFromString } from '@polkadot/util-crypto'
import { JOY } from '#protocol/joy.ts'
import { developmentGenesis } from '#server/chain/presets.ts'
import { createChainService, type ChainOptions } from '#server/chain/service.ts'
import { openDatabase, type OpenDatabase } from '#server/gateway/db/open.ts'
import { createGateway } from '#server/gateway/service.ts'
import { DEFAULT_SETTINGS, type GatewaySettings } from '#server/gateway/settings.ts'
import { connectChain } from '#server/service/chain.ts'
import { waitForIndex } from '#server/service/graphql.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { listen, type Service } from '#server/service/listen.ts'
import { scratchFolder } from './cli.ts'
import { newPostgresDatabase } from './postgres.ts'
import { lifetime } from './started.ts'

export async function serve(service: Service) {
  const listener = lifetime.own(await listen('127.0.0.1', 0))
  listener.mount('', lifetime.own(service))
  return listener.origin
}

/** `//Alice` is member 0 and leads every group. She, `//Bob` and the other well-known keys are rich. */
export async function startChain(options: Partial<ChainOptions> = {}) {
  const service = await createChainService({
    folder: scratchFolder(),
    genesis: developmentGenesis(),
    rhythm: 'instant',
    devRpc: true,
    ...options,
  })
  const url = (await serve(service)).replace('http', 'ws')
  return { ...lifetime.own(await connectChain(url)), url }
}

export type TestChain = Awaited<ReturnType<typeof startChain>>

/** An empty database: in memory or, with `TEST_DATABASE=postgres`, on PostgreSQL. */
export const openTestDatabase = async () =>
  lifetime.own(await openDatabase(process.env.TEST_DATABASE === 'postgres' ? await newPostgresDatabase() : undefined))

/** A gateway on a database of its own. `//Ferdie` is its faucet. */
export async function startGateway(chain: TestChain, settings: Partial<GatewaySettings> = {}, given?: OpenDatabase) {
  const db = given ?? (await openTestDatabase())
  const outbox = scratchFolder()
  const generous: GatewaySettings = {
    ...DEFAULT_SETTINGS,
    outbox,
    allowPrivateNodes: true,
    rateLimits: false,
    faucetLimits: false,
    faucetCredit: 1000n * JOY,
    ...settings,
  }
  const keys = { faucetKey: keyFromUri('//Ferdie'), appKey: ed25519PairFromString('app') }
  const create = () => createGateway({ db, chain, settings: generous, ...keys })
  let service = await create()
  const url = await serve({
    handle: (...exchange) => service.handle(...exchange),
    upgrade: (...exchange) => service.upgrade!(...exchange),
    close: () => service.close(),
  })
  return {
    url,
    db,
    outbox,
    appKey: keys.appKey,
    /** Keeps the database and the address. */
    async restart(whileStopped?: () => Promise<unknown>) {
      await service.close()
      await whileStopped?.()
      service = await create()
    },
    /** Waits until the index has every block so far. */
    caughtUp: async () => waitForIndex(`${url}/graphql`, (await chain.finalised()).number),
    async query(query: string, variables = {}, headers = {}) {
      const response = await fetch(`${url}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify({ query, variables }),
      })
      return response.json()
    },
  }
}

export type TestGateway = Awaited<ReturnType<typeof startGateway>>
