import { join } from 'node:path'
import { cryptoWaitReady, ed25519PairFromString } from '@polkadot/util-crypto'
import { DEMO_LEADS, DEMO_SIGN_INS } from '#mocks/demo/people.ts'
import { toHex } from '#protocol/bytes.ts'
import { JOY } from '#protocol/joy.ts'
import type { ConstantOverrides } from '#server/chain/constants.ts'
import type { Genesis } from '#server/chain/genesis.ts'
import type { Rhythm } from '#server/chain/node.ts'
import { createChainService } from '#server/chain/service.ts'
import { openDatabase } from '#server/gateway/db/open.ts'
import { createGateway } from '#server/gateway/service.ts'
import { DEFAULT_SETTINGS, type GatewaySettings } from '#server/gateway/settings.ts'
import { connectChain } from '#server/service/chain.ts'
import { waitForIndex } from '#server/service/graphql.ts'
import type { Lifetime } from '#server/service/lifetime.ts'
import { accountsOf } from './accounts.ts'
import { createAppServer } from './app-server.ts'
import { addSecondBucket, announceEndpoints, createBuckets, NODE_WORKER_ID } from './buckets.ts'
import { ensureUnused, setUpChain } from './development-chain.ts'
import { localGenesis } from './genesis.ts'
import { openManifest, readManifest, saveManifest } from './manifest.ts'
import { startNodes } from './nodes.ts'
import { ownApp } from './own-app.ts'
import { openSite, type Site, type SiteOptions } from './site.ts'

export interface NetworkOptions extends SiteOptions {
  /** A development chain to use in the place of a local one. */
  chainUrl?: string
  rhythm: Rhythm
  constants?: ConstantOverrides
  /** These two matter only when the folder is new. */
  demo: boolean
  genesis?: Genesis
}

/** Everyone on a loopback network is the same person, who should be able to try everything, applying for a role included. */
export const LOCAL_SETTINGS: GatewaySettings = {
  ...DEFAULT_SETTINGS,
  allowPrivateNodes: true,
  rateLimits: false,
  faucetLimits: false,
  faucetCredit: 2000n * JOY,
  faucetLocked: 1500n * JOY,
}

/** Rebuilding the index of a chain that has run for long takes a while. */
const CATCH_UP_MS = 3_600_000

/** Starts every service behind one loopback origin. They share a process, but reach each other only by their APIs. */
export async function startNetwork(lifetime: Lifetime, options: NetworkOptions): Promise<Site> {
  const { chainUrl } = options
  const outside = chainUrl === undefined ? undefined : lifetime.own(await connectChain(chainUrl))
  if (outside && !(await readManifest(options.folder))?.isComplete) await ensureUnused(outside)
  const site = await openSite(lifetime, options, LOCAL_SETTINGS)
  const { listener, origin, folder, graphqlUrl, settings, config } = site
  const manifest = await openManifest(folder, { hasDemo: options.demo, kind: outside ? 'set-up' : 'local' })
  if (manifest.hasDemo) config.demoAccounts = DEMO_SIGN_INS
  if (chainUrl) config.chainUrl = chainUrl

  await cryptoWaitReady()
  const accounts = accountsOf(manifest.secret)
  const [faucet, transactor] = await Promise.all([accounts('faucet'), accounts('transactor')])
  const appKey = ed25519PairFromString(toHex((await accounts('app')).entropy))
  const genesis = await localGenesis(accounts, manifest.hasDemo ? DEMO_LEADS : {}, options.genesis)
  // A new network is set up without waiting for blocks, whatever its rhythm afterwards.
  const chainService = outside
    ? undefined
    : lifetime.own(await createChainService({ folder: join(folder, 'chain'), genesis, constants: options.constants }))
  if (chainService) listener.mount('/chain', chainService)

  if (!manifest.isComplete) options.onProgress?.('Creating a new network')
  const db = lifetime.own(await openDatabase(options.databaseUrl ?? join(folder, 'gateway')))
  const chain = outside ?? lifetime.own(await connectChain(`${origin.replace('http', 'ws')}/chain`))
  if (outside && !manifest.isComplete) await setUpChain(chain, genesis, async (handle) => (await accounts(handle)).key)
  const caughtUp = async (): Promise<void> => waitForIndex(graphqlUrl, (await chain.finalised()).number, CATCH_UP_MS)

  listener.mount(
    '/gateway',
    lifetime.own(await createGateway({ db, chain, settings, faucetKey: faucet.key, appKey, tell: options.onProgress })),
  )

  if (!manifest.isComplete) await createBuckets(chain, accounts, transactor.key.address)
  if (manifest.secondBucket === undefined) {
    manifest.secondBucket = await addSecondBucket(chain, accounts, transactor.key.address)
    await saveManifest(folder, manifest)
  }
  let onAnnounced = (): void => {}
  const endpoints = await startNodes(lifetime, listener, {
    folder,
    graphqlUrl,
    operator: { chain, workerId: NODE_WORKER_ID, key: transactor.key },
    storageBuckets: [0, manifest.secondBucket],
    announced: new Promise<void>((resolve) => (onAnnounced = resolve)),
  })
  await caughtUp()
  await announceEndpoints(chain, accounts, graphqlUrl, endpoints)
  config.appId = await ownApp(chain, accounts, graphqlUrl, { name: settings.appName, key: appKey })
  if (!manifest.isComplete && manifest.hasDemo) {
    options.onProgress?.('Creating the demo community')
    const { createDemo } = await import('#mocks/demo/create.ts')
    await createDemo({ chain, accounts, origin, config, storageEndpoint: endpoints.storage.get(0)! })
  }
  await caughtUp()
  if (!manifest.isComplete) await saveManifest(folder, { ...manifest, isComplete: true })

  chainService?.setRhythm(options.rhythm)
  listener.mount('', lifetime.own(await createAppServer(config, origin)))
  onAnnounced()
  return site
}
