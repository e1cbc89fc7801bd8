/** The app, a gateway and nodes for a chain that others run. Nothing is signed but with the keys in the environment. */
import { join } from 'node:path'
import { createDistributor } from '#server/distributor/service.ts'
import { openDatabase } from '#server/gateway/db/open.ts'
import { createGateway } from '#server/gateway/service.ts'
import { DEFAULT_SETTINGS, type GatewaySettings } from '#server/gateway/settings.ts'
import { connectChain } from '#server/service/chain.ts'
import { waitForIndex } from '#server/service/graphql.ts'
import { appKeyFromEnvironment, loadKey } from '#server/service/keys.ts'
import type { Lifetime } from '#server/service/lifetime.ts'
import { createStorageNode } from '#server/storage/service.ts'
import { createAppServer } from './app-server.ts'
import { openManifest, saveManifest } from './manifest.ts'
import { CACHE_BYTES } from './nodes.ts'
import { openSite, type Site, type SiteOptions } from './site.ts'

export interface OutsideOptions extends SiteOptions {
  chainUrl: string
  storageWorker: number
  distributionWorker: number
}

/** A long chain takes hours to index, and the app says meanwhile how far behind it is. */
const CATCH_UP_MS = 15_000

/** A chain on this machine names nodes on this machine. */
export const outsideSettings = (chainUrl: string): GatewaySettings => ({
  ...DEFAULT_SETTINGS,
  allowPrivateNodes: ['localhost', '127.0.0.1', '[::1]'].includes(new URL(chainUrl).hostname),
})

export async function startOutside(lifetime: Lifetime, options: OutsideOptions): Promise<Site> {
  const [faucetKey, key] = [await loadKey('FAUCET_KEY'), await loadKey('STORAGE_KEY')]
  const chain = lifetime.own(await connectChain(options.chainUrl))
  const site = await openSite(lifetime, options, outsideSettings(options.chainUrl))
  const { listener, origin, folder, graphqlUrl, settings, config } = site
  const tell = options.onProgress
  const manifest = await openManifest(folder, { hasDemo: false, kind: 'outside' })
  const db = lifetime.own(await openDatabase(options.databaseUrl ?? join(folder, 'gateway')))
  if (!manifest.isComplete) await saveManifest(folder, { ...manifest, isComplete: true })

  const gateway = await createGateway({ db, chain, settings, faucetKey, appKey: appKeyFromEnvironment(), tell })
  listener.mount('/gateway', lifetime.own(gateway))
  const forNodes = { graphqlUrl, settings: { allowPrivateNodes: settings.allowPrivateNodes } }
  if (key) {
    const operator = { chain, workerId: BigInt(options.storageWorker), key }
    listener.mount('/storage', lifetime.own(await createStorageNode(join(folder, 'storage'), operator, forNodes)))
  }
  const distributor = await createDistributor({
    ...forNodes,
    folder: join(folder, 'distributor'),
    workerId: options.distributionWorker,
    cacheBytes: CACHE_BYTES,
  })
  listener.mount('/distributor', lifetime.own(distributor))
  await waitForIndex(graphqlUrl, (await chain.finalised()).number, CATCH_UP_MS).catch(() => {})

  Object.assign(config, { chainUrl: options.chainUrl, genesisHash: chain.api.genesisHash.toHex() })
  if (!faucetKey) delete config.faucetUrl
  listener.mount('', lifetime.own(await createAppServer(config, origin)))
  return site
}
