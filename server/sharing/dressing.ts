/** What the operator has set for the app. It travels in `/config.json`, which the app reads before it draws anything. */
import { setTimeout as sleep } from 'node:timers/promises'
import { LRUCache } from 'lru-cache'
import type { AppConfig } from '#protocol/config.ts'
import type { Site } from './site.ts'
import { escaped } from './text.ts'

type Dressing = Pick<AppConfig, 'look' | 'isKilled'>

const QUERY = '{ gatewayOptions { isKilled look { name accent logoUrl } } }'

const TRUST_MS = 1000
/** A gateway that is slow or down must not hold up the app, so after this its last answer stands. */
const WAIT_MS = 300

/** The function that it returns gives the current configuration, and keeps the site's name in step with it. */
export function followDressing(site: Site, config: AppConfig): () => Promise<AppConfig> {
  let last: Dressing = {}
  const asked = new LRUCache<'dressing', Dressing>({
    max: 1,
    ttl: TRUST_MS,
    fetchMethod: () =>
      site.content<{ gatewayOptions: Dressing }>(QUERY).then(
        ({ gatewayOptions }) => (last = gatewayOptions),
        () => last,
      ),
  })
  if (config.gatewayFeatures) void asked.fetch('dressing')
  return async () => {
    if (config.gatewayFeatures) await Promise.race([asked.fetch('dressing'), sleep(WAIT_MS, null, { ref: false })])
    const current = { ...config, ...last }
    site.name = current.look?.name ?? config.appName
    return current
  }
}

/** So that the tab shows the right name while the app loads. */
export const withName = (html: string, { name }: Site): string =>
  html.replace(/<title>[^<]*<\/title>/, () => `<title>${escaped(name)}</title>`)
