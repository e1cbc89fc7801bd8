import { expect } from '@playwright/test'
import { queryGraphql } from '#server/service/graphql.ts'
import { test } from './network.ts'
import { videoPath } from './steps.ts'

const TITLE = 'Night drive to nowhere'

test('a video’s link has a preview whose picture loads, and whose title does not outlast the page', async ({
  newBrowser,
}) => {
  const page = await newBrowser()
  await page.goto(await videoPath(new URL(page.url()).origin, TITLE))
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(TITLE)
  await expect(page.locator('meta[property="og:title"]')).toHaveAttribute('content', TITLE)
  const picture = await page.request.get((await page.locator('meta[property="og:image"]').getAttribute('content'))!)
  expect(picture.headers()['content-type']).toBe('image/webp')

  await page.getByRole('link', { name: 'Forum' }).first().click()
  await expect(page).toHaveTitle(/^Forum/)
})

test('the demo’s channels have followers, and feeds that their pages name', async ({ newBrowser, network }) => {
  const query = '{ channels(where: { title_eq: "Moving Maths (demo)" }) { id followsNum } }'
  const [channel] = (await queryGraphql(`${network.url}/gateway/graphql`, query)).channels
  expect(channel.followsNum).toBeGreaterThanOrEqual(3)

  const page = await newBrowser(`/channel/${channel.id}`)
  const feed = await page.request.get(
    await page.locator('head [type="application/atom+xml"]').first().getAttribute('href'),
  )
  expect(await feed.text()).toContain('<title>Moving Maths (demo)</title>')
})
