import { gzipSync } from 'node:zlib'
import type { Browser } from '@playwright/test'

/** In kilobytes of gzipped JavaScript. */
export const BUDGETS = [
  { name: 'home page', path: '/', atMost: 190 },
  { name: 'video page', path: '/video/3', atMost: 280 },
  { name: 'forum thread', path: '/forum/thread/1', atMost: 280 },
]

/** Every script that a visitor with an empty cache fetches, until the service worker has what it keeps. */
export async function scriptKilobytes(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage({ serviceWorkers: 'allow' })
  const scripts = new Set<string>()
  page.context().on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()))
  await page.goto(url)
  scripts.add(await page.evaluate(async () => (await navigator.serviceWorker.ready).active!.scriptURL))
  await page.waitForLoadState('networkidle')
  await page.close()
  let bytes = 0
  for (const script of scripts) bytes += gzipSync(await (await fetch(script)).arrayBuffer(), { level: 9 }).length
  return bytes / 1000
}
