import { join } from 'node:path'
import type { AppConfig } from '#protocol/config.ts'
import type { GatewaySettings } from '#server/gateway/settings.ts'
import { claimDataFolder } from '#server/service/data-folder.ts'
import type { Lifetime } from '#server/service/lifetime.ts'
import { ensureBrowsable, listen, type Listener } from '#server/service/listen.ts'

export interface SiteOptions {
  port: number
  folder: string
  /** PostgreSQL, for the gateway. */
  databaseUrl?: string
  /** Changes to the settings that the kind of network has. */
  settings?: Partial<GatewaySettings>
  onProgress?: (step: string) => void
}

export interface Site {
  listener: Listener
  origin: string
  folder: string
  graphqlUrl: string
  settings: GatewaySettings
  config: AppConfig
}

/** Claims the loopback origin and the folder that the services share, and describes them to the gateway and the app. */
export async function openSite(lifetime: Lifetime, options: SiteOptions, base: GatewaySettings): Promise<Site> {
  const listener = lifetime.own(await listen('localhost', options.port, { localNamesOnly: true }))
  const { origin } = listener
  await ensureBrowsable(origin)
  const folder = lifetime.own(await claimDataFolder(options.folder)).path
  const settings = {
    ...base,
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
  }
  return { listener, origin, folder, graphqlUrl: `${origin}/gateway/graphql`, settings, config }
}
