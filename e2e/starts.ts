import type { Page } from '@playwright/test'

/** From the next page load on, notes where a video stood each time it began to play. Its clock has moved on by the time a test asks. */
export async function recordStarts(page: Page) {
  await page.addInitScript(() => {
    window.starts = []
    addEventListener('playing', ({ target }) => window.starts.push([target.currentSrc, target.currentTime]), true)
  })
  return (url = '') => page.evaluate((url) => window.starts.find(([source]) => source.includes(url))?.[1], url)
}
