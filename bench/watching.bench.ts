/**
 * The production build in headless Chromium, on the demo community.
 *
 * First frame: a new visitor with an empty cache opens a list of videos and clicks a video, with no hover before it, so
 * nothing is fetched ahead. The time runs from the pointer going down to the first frame that the video element
 * presents. Then they go back and click another, with the page's code loaded. The distributor has the files cached.
 *
 * Long lists: the gateway's answers are repeated under new ids until a list has 1,000 items, which are loaded page by
 * page. The list is then scrolled from top to bottom, 300 pixels a frame, and each frame's length is taken.
 */
import type { Page } from '@playwright/test'
import { median, percentile, type Figure } from './figure.ts'
import { onStage } from './stage.ts'

const [VISITORS, ITEMS] = [7, 1000]

async function clickToFrame(page: Page, position: number): Promise<number> {
  const link = page.locator('article h3 a').nth(position)
  await link.scrollIntoViewIfNeeded()
  const timing = await page.evaluateHandle(() => ({
    done: new Promise<number>((resolve) => {
      let clickedAt = 0
      addEventListener('pointerdown', ({ timeStamp }) => (clickedAt = timeStamp), { once: true, capture: true })
      addEventListener(
        'loadstart',
        ({ target }) =>
          (target as HTMLVideoElement).requestVideoFrameCallback((_, { presentationTime }) =>
            resolve(presentationTime - clickedAt),
          ),
        { once: true, capture: true },
      )
    }),
  }))
  await link.click()
  return timing.evaluate(({ done }) => done)
}

interface Request {
  operationName: string
  variables: { offset: number; limit: number }
}

/** Gives each page of a list the first page's rows, over and over. */
async function lengthen(page: Page, operation: string, field: string): Promise<void> {
  let rows: object[] = []
  await page.route('**/graphql', async (route) => {
    const { operationName, variables } = route.request().postDataJSON() as Request
    if (operationName !== operation || variables.limit === undefined) return route.fallback()
    if (!rows.length) rows = ((await (await route.fetch()).json()) as { data: Record<string, object[]> }).data[field]!
    const length = Math.min(variables.limit, ITEMS - variables.offset)
    const copies = Array.from({ length }, (_, i) => ({ ...rows[i % rows.length], id: `copy-${variables.offset + i}` }))
    await route.fulfill({ json: { data: { [field]: copies } } })
  })
}

async function scrollThrough(page: Page, name: string, item: string, more: string): Promise<Figure[]> {
  await page.locator(item).first().waitFor()
  const frames = await page.evaluate(
    async ({ item, more, count }) => {
      document.querySelector('video')?.pause()
      while (document.querySelectorAll(item).length < count) {
        ;[...document.querySelectorAll('button')].findLast(({ textContent }) => textContent === more)?.click()
        await new Promise(requestAnimationFrame)
      }
      scrollTo(0, 0)
      const times: number[] = []
      for (; scrollY + innerHeight < document.body.scrollHeight - 1; scrollBy(0, 300))
        times.push(await new Promise(requestAnimationFrame))
      return times.slice(1).map((time, i) => time - times[i]!)
    },
    { item, more, count: ITEMS },
  )
  return [
    { name: `Scrolling 1,000 ${name}: median frame`, value: median(frames), unit: 'ms', atMost: 17 },
    { name: `Scrolling 1,000 ${name}: 95th percentile frame`, value: percentile(frames, 0.95), unit: 'ms', atMost: 34 },
  ]
}

export default (): Promise<Figure[]> =>
  onStage(async (browser, network) => {
    const [first, later]: [number[], number[]] = [[], []]
    // The first visitor fills the distributor's cache, and is not counted.
    for (let visitor = 0; visitor <= VISITORS; visitor++) {
      const page = await browser.newPage({ baseURL: network.url })
      await page.goto('/popular', { waitUntil: 'networkidle' })
      first.push(await clickToFrame(page, 0))
      await page.goBack()
      later.push(await clickToFrame(page, 1))
      await page.close()
    }

    const page = await browser.newPage({ baseURL: network.url })
    await lengthen(page, 'Videos', 'videos')
    await page.goto('/popular')
    const videos = await scrollThrough(page, 'videos', 'article', 'Show more videos')
    await page.unrouteAll()
    await lengthen(page, 'Comments', 'comments')
    await page.goto('/')
    await page.getByRole('link', { name: 'Dawn over five ridges' }).first().click()
    const comments = await scrollThrough(page, 'comments', 'main section li', 'Show more comments')

    return [
      { name: 'Click to first frame, first video of a visit', value: median(first.slice(1)), unit: 'ms', atMost: 300 },
      { name: 'Click to first frame, a later video', value: median(later.slice(1)), unit: 'ms', atMost: 300 },
      ...videos,
      ...comments,
    ]
  })
