import { setTimeout as sleep } from 'node:timers/promises'
import type { Page, Request } from '@playwright/test'

const [QUIET_MS, PATIENCE_MS] = [400, 20_000]

/** Gives a way to open paths as the app's links do, since loading it anew with its workers takes far longer. */
export function navigatorOf(page: Page): (path: string) => Promise<boolean> {
  const pending = new Set<Request>()
  page.on('request', (request) => request.resourceType() !== 'media' && pending.add(request))
  page.on('requestfinished', (request) => pending.delete(request))
  page.on('requestfailed', (request) => pending.delete(request))

  const isQuiet = async (): Promise<boolean> =>
    !pending.size && !(await page.getByRole('status', { name: 'Loading' }).count())

  /** Resolves to whether the page has finished loading. */
  return async (path) => {
    pending.clear()
    await page.evaluate((to) => {
      history.pushState({ key: String(Math.random()), idx: history.length }, '', to)
      dispatchEvent(new PopStateEvent('popstate'))
    }, path)
    for (let [waited, quiet] = [0, 0]; waited < PATIENCE_MS; waited += QUIET_MS / 2) {
      await sleep(QUIET_MS / 2)
      await page.evaluate(() => new Promise<void>((resolve) => requestIdleCallback(() => resolve(), { timeout: 1000 })))
      quiet = (await isQuiet()) ? quiet + 1 : 0
      if (quiet > 1) return true
    }
    return false
  }
}
