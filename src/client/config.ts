import type { AuthSettings } from '#protocol/auth-client.ts'
import type { AppConfig } from '#protocol/config.ts'

const REQUIRED = ['appName', 'chainUrl', 'contentApi', 'governanceApi', 'authApi'] as const

/** Set before the first render, with every URL absolute. */
export let config: AppConfig

export async function loadConfig(): Promise<void> {
  const response = await fetch(new URL('/config.json', location.href))
  const found = (await response.json().catch(() => null)) as AppConfig | null
  if (!response.ok || !found) throw new Error('/config.json is missing, or is not JSON in UTF-8.')
  const missing = REQUIRED.filter((key) => typeof found[key] !== 'string')
  if (missing.length) throw new Error(`/config.json lacks ${missing.join(', ')}.`)
  if (typeof (found.gatewayFeatures ?? false) !== 'boolean')
    throw new Error('In /config.json, gatewayFeatures must be true or false, without quotes.')

  const absolute = (url: string): string => new URL(url, response.url).href
  config = {
    ...found,
    chainUrl: absolute(found.chainUrl).replace(/^http/, 'ws'),
    contentApi: absolute(found.contentApi),
    governanceApi: absolute(found.governanceApi),
    authApi: absolute(found.authApi),
    faucetUrl: found.faucetUrl && absolute(found.faucetUrl),
  }
}

export const authSettings = (): AuthSettings => ({
  appName: config.appName,
  authApi: config.authApi,
  clockUrl: new URL('/config.json', location.href).href,
})
