import { join } from 'node:path'
import { cryptoWaitReady, ed25519PairFromString } from '@polkadot/util-crypto'
import { DEMO_LEADS, DEMO_SIGN_INS } from '#mocks/demo/people.ts'
import { toHex } from '#protocol/bytes.ts'
import type { AppConfig } from '#protocol/config.ts'
import { JOY } from '#protocol/joy.ts'
import type { ConstantOverrides } from '#server/chain/constants.ts'
import type { Genesis } from '#server/chain/genesis.ts'
import type { Rhythm } from '#server/chain/node.ts'
import { createChainService } from '#server/chain/service.ts'
import { openDatabase } from '#server/gateway/db/open.ts'
import { createGateway } from '#server/gateway/service.ts'
import { DEFAULT_SETTINGS, type GatewaySettings } from '#server/gateway/settings.ts'
import { connectChain } from '#server/service/chain.ts'
import { claimDataFolder } from '#server/service/data-folder.ts'
import { waitForIndex } from '#server/service/graphql.ts'
import type { Lifetime } from '#server/service/lifetime.ts'
import { ensureBrowsable, listen } from '#server/service/listen.ts'
import { accountsOf } from './accounts.ts'
import { createAppServer } from './app-server.ts'
import { addSecondBucket, announceEndpoints, createBuckets, NODE_WORKER_ID } from './buckets.ts'
import { localGenesis } from './genesis.ts'
import { openManifest, saveManifest } from './manifest.ts'
import { startNodes } from './nodes.ts'
import { ownApp } from './own-app.ts'

export interface NetworkOptions {
  port: number
  folder: string
  /** PostgreSQL, for the gateway. */
  databaseUrl?: string
  rhythm: Rhythm
  constants?: ConstantOverrides
  /** Changes to `LOCAL_SETTINGS`. */
  settings?: Partial<GatewaySettings>
  /** These two matter only when the folder is new. */
  demo: boolean
  genesis?: Genesis
  onProgress?: (step: string) => void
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
export async function startNetwork(
  lifetime: Lifetime,
  options: NetworkOptions,
): Promise<{ origin: string; config: AppConfig; settings: GatewaySettings }> {
  const listener = lifetime.own(await listen('localhost', options.port, { localNamesOnly: true }))
  await ensureBrowsable(listener.origin)
  const folder = lifetime.own(await claimDataFolder(options.folder)).path
  const manifest = await openManifest(folder, { hasDemo: options.demo })
  const { origin } = listener
  const graphqlUrl = `${origin}/gateway/graphql`
  const settings = {
    ...LOCAL_SETTINGS,
    appUrl: origin,
    outbox: join(folder, 'outbox'),
    operatorSecretFile: join(folder, 'operator-secret'),
    ...options.settings,
  }
  const config: AppConfig = {
    appName: settings.appName,
    chainUrl: '/chain',
    contentApi: '/gateway/graphql',
    governanceApi: '/gateway/graphql',
    authApi: '/gateway/api/v1',
    faucetUrl: '/gateway/faucet/register',
    ...(settings.captcha && { captcha: { siteKey: settings.captcha.siteKey, scriptUrl: settings.captcha.scriptUrl } }),
    gatewayFeatures: true,
    ...(manifest.hasDemo && { demoAccounts: DEMO_SIGN_INS }),
  }

  await cryptoWaitReady()
  const accounts = accountsOf(manifest.secret)
  const [faucet, transactor] = await Promise.all([accounts('faucet'), accounts('transactor')])
  const appKey = ed25519PairFromString(toHex((await accounts('app')).entropy))
  const genesis = await localGenesis(accounts, manifest.hasDemo ? DEMO_LEADS : {}, options.genesis)
  // A new network is set up without waiting for blocks, whatever its rhythm afterwards.
  const chainService = lifetime.own(
    await createChainService({ folder: join(folder, 'chain'), genesis, constants: options.constants }),
  )
  listener.mount('/chain', chainService)

  if (!manifest.isComplete) options.onProgress?.('Creating a new network')
  const db = lifetime.own(await openDatabase(options.databaseUrl ?? join(folder, 'gateway')))
  const chain = lifetime.own(await connectChain(`${origin.replace('http', 'ws')}/chain`))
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

  chainService.setRhythm(options.rhythm)
  listener.mount('', lifetime.own(await createAppServer(config, origin)))
  onAnnounced()
  return { origin, config, settings }
}
