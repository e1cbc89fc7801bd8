/**
 * A visitor with an empty cache, on the demo community.
 *
 * The slow phone is 412 pixels wide, with 1.6 Mbit/s, 150 ms a request and a processor slowed four times. Its largest
 * contentful paint is the median of five visits to the home page. Layout shift is the sum of all shifts while a page
 * loads, on the worst of the pages below, on that phone or on a wide screen.
 *
 * Interaction: on a wide screen at full speed, a walk through the app by clicks and keys. Each counts from the input to
 * the next paint, as the browser reports it.
 *
 * Round trips: GraphQL requests are held back, and let go together whenever the page has nothing else to wait for. The
 * figure is how often that happens before the page's main content shows, on the worst page.
 */
import type { Browser, Page, Route } from '@playwright/test'
import { median, type Figure } from './figure.ts'
import { onStage } from './stage.ts'

const PAGES = {
  '/': 'main article',
  '/video/3': 'main video',
  '/channel/1': 'main article',
  '/search?q=waves': 'main article',
  '/forum': 'main a[href^="/forum/category/"]',
  '/forum/category/1': 'main a[href^="/forum/thread/"]',
  '/forum/thread/1': 'main article',
  '/hiring': 'main a[href^="/hiring/opening/"]',
}

async function slowPhone(browser: Browser): Promise<Page> {
  const page = await browser.newPage({ viewport: { width: 412, height: 823 }, isMobile: true, hasTouch: true })
  const session = await page.context().newCDPSession(page)
  await session.send('Network.enable')
  await session.send('Network.emulateNetworkConditions', {
    offline: false,
    latency: 150,
    downloadThroughput: 1.6e6 / 8,
    uploadThroughput: 750e3 / 8,
  })
  await session.send('Emulation.setCPUThrottlingRate', { rate: 4 })
  return page
}

type Entry = Partial<Record<'startTime' | 'duration' | 'value' | 'interactionId', number>>

const entriesOf = (page: Page, type: string): Promise<Entry[]> =>
  page.evaluate((type) => {
    const observer = new PerformanceObserver(() => {})
    observer.observe({ type, buffered: true })
    return observer.takeRecords().map((entry) => entry.toJSON() as Entry)
  }, type)

/** A slow processor leaves the network idle long before the page is done, and looking for the content would slow it. */
async function load(page: Page, url: string, content: string): Promise<{ paint: number; shift: number }> {
  await page.goto(url)
  await page.waitForTimeout(4000)
  await page.locator(content).first().waitFor()
  await page.waitForTimeout(1000)
  const [paints, shifts] = [await entriesOf(page, 'largest-contentful-paint'), await entriesOf(page, 'layout-shift')]
  await page.close()
  return { paint: paints.at(-1)!.startTime!, shift: shifts.reduce((sum, { value }) => sum + value!, 0) }
}

async function slowestInteraction(page: Page, origin: string): Promise<number> {
  await page.goto(origin, { waitUntil: 'networkidle' })
  const durations = await page.evaluateHandle(() => {
    const seen: number[] = []
    new PerformanceObserver((list) => {
      for (const { interactionId, duration } of list.getEntries() as Entry[]) if (interactionId) seen.push(duration!)
    }).observe({ type: 'event', durationThreshold: 16 } as PerformanceObserverInit)
    return seen
  })
  const follow = (name: string): Promise<void> => page.getByRole('link', { name, exact: true }).first().click()
  const steps = [
    () => page.locator('article h3 a').first().click(),
    () => page.getByRole('button', { name: 'Share' }).click(),
    () => page.keyboard.press('Escape'),
    () => page.getByRole('combobox').pressSequentially('waves', { delay: 120 }),
    () => page.keyboard.press('Enter'),
    () => follow('Forum'),
    () => page.locator(PAGES['/forum']).first().click(),
    () => page.locator(PAGES['/forum/category/1']).first().click(),
    () => follow('Hiring'),
    () => page.locator(PAGES['/hiring']).first().click(),
    () => follow('Home'),
  ]
  for (const step of steps) await step().then(() => page.waitForTimeout(1000))
  return Math.max(...(await durations.jsonValue()))
}

async function roundTrips(page: Page, url: string, content: string): Promise<number> {
  const held: Route[] = []
  await page.route('**/graphql', (route) => void held.push(route))
  await page.goto(url)
  for (let trips = 0; trips < 5; trips++) {
    await page.waitForTimeout(1000)
    if (await page.locator(content).count()) return page.close().then(() => trips)
    await Promise.all(held.splice(0).map((route) => route.continue()))
  }
  throw new Error(`${url} never showed ${content}`)
}

export default (): Promise<Figure[]> =>
  onStage(async (browser, { url }) => {
    const [paints, shifts, trips]: [number[], Figure[], Figure[]] = [[], [], []]
    for (const [path, content] of Object.entries(PAGES)) {
      const loads = [
        await load(await browser.newPage(), url + path, content),
        await load(await slowPhone(browser), url + path, content),
      ]
      const value = Math.max(...loads.map(({ shift }) => shift))
      shifts.push({ name: `Layout shift, ${path}`, value, unit: '', atMost: 0.05 })
      const count = await roundTrips(await browser.newPage(), url + path, content)
      trips.push({ name: `GraphQL round trips, ${path}`, value: count, unit: '', atMost: 1 })
    }
    while (paints.length < 5) paints.push((await load(await slowPhone(browser), url, PAGES['/'])).paint)
    const interaction = await slowestInteraction(await browser.newPage(), url)
    return [
      {
        name: 'Largest contentful paint of the home page, slow phone',
        value: median(paints),
        unit: 'ms',
        atMost: 2500,
      },
      { name: 'Slowest interaction', value: interaction, unit: 'ms', atMost: 200 },
      ...shifts,
      ...trips,
    ]
  })
