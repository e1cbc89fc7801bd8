/**
 * Start: from launching `tributary start`, already built, to its `Ready` line; first with a new data folder, where it
 * creates the demo community, and then three times more.
 *
 * Weight: a visitor with an empty cache opens a page of the production build, and waits until the network is idle.
 * Every script that was fetched counts, by its gzipped size.
 */
import { gzipSync } from 'node:zlib'
import { chromium, type Browser } from '@playwright/test'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { findChromium } from '../scripts/chromium.js'
import { median, timed, type Figure } from './figure.ts'

const PAGES = [
  { name: 'home page', path: '/', atMost: 190 },
  { name: 'video page', path: '/video/3', atMost: 280 },
  { name: 'forum thread', path: '/forum/thread/1', atMost: 280 },
]

async function scriptKilobytes(browser: Browser, url: string): Promise<number> {
  const page = await browser.newPage()
  const scripts = new Set<string>()
  page.context().on('request', (request) => request.url().endsWith('.js') && scripts.add(request.url()))
  await page.goto(url, { waitUntil: 'networkidle' })
  await page.close()
  let bytes = 0
  for (const script of scripts) bytes += gzipSync(await (await fetch(script)).arrayBuffer(), { level: 9 }).length
  return bytes / 1000
}

export default async function measure(): Promise<Figure[]> {
  const args = ['start', '--port', '0', '--data', scratchFolder()]
  let network: Awaited<ReturnType<typeof launchUntilReady>> | undefined
  const seconds: number[] = []
  while (seconds.length < 4) {
    await network?.stop()
    seconds.push((await timed(async () => (network = await launchUntilReady(args)))) / 1000)
  }

  const figures: Figure[] = [
    { name: 'First start', value: seconds[0]!, unit: 's' },
    { name: 'A later start', value: median(seconds.slice(1)), unit: 's', atMost: 6 },
  ]
  const browser = await chromium.launch({ executablePath: findChromium() })
  try {
    for (const { name, path, atMost } of PAGES) {
      const value = await scriptKilobytes(browser, network!.url + path)
      figures.push({ name: `JavaScript on the ${name}, gzipped`, value, unit: 'kB', atMost })
    }
    return figures
  } finally {
    await browser.close()
    await network!.stop()
  }
}
