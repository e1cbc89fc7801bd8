import { readFileSync } from 'node:fs'
import { expect, type Page } from '@playwright/test'
import { alterAnswers, soundFile, startNode } from './faulty-nodes.ts'
import { test } from './network.ts'
import { recordStarts } from './starts.ts'
import { expectToPlay, playedSeconds, videoPath } from './steps.ts'

const TITLE = 'How circles draw a square wave'
const FILE = readFileSync(new URL('../mocks/demo/media/fourier.webm', import.meta.url))

const stateOf = (page: Page, property: string) => page.locator('video').evaluate((video, name) => video[name], property)

let path: string
test.beforeAll(async ({ network }) => {
  path = await videoPath(network.url, TITLE)
})

/** Opens the demo's video with these nodes, and whatever else `alter` changes. The click lets it start by itself. */
async function openFrom(page: Page, nodes: { url: string }[], alter = (_video) => {}) {
  await alterAnswers(page, 'VideoDetails', ({ video }) => {
    video.media.resolvedUrls = nodes.map(({ url }) => url)
    alter(video)
  })
  await page.goto(path)
  await page.getByRole('heading', { level: 1 }).click()
  await page.locator('video').evaluate((video: HTMLVideoElement) => void video.play().catch(() => {}))
}

test('keys, speed, subtitles, chapters and links to a time', async ({ newBrowser }) => {
  const page = await newBrowser('/icon.svg')
  const startOf = await recordStarts(page)
  await page.goto(`${path}?t=1`)
  await expectToPlay(page)
  await page.getByRole('heading', { level: 1 }).click()
  await page.keyboard.press('k')
  expect(await stateOf(page, 'paused')).toBe(true)
  expect(await startOf()).toBeGreaterThanOrEqual(1)

  await page.keyboard.press('0')
  await page.keyboard.press('ArrowRight')
  expect(await playedSeconds(page)).toBe(5)
  await expect(page.locator('media-control-bar')).toContainText('More circles')
  for (const key of ['>', 'm', 'c']) await page.keyboard.press(key)
  await page.keyboard.press('f')
  await expect.poll(() => page.evaluate(() => document.fullscreenElement?.localName)).toBe('media-controller')
  await page.keyboard.press('f')
  await expect.poll(() => page.evaluate(() => document.fullscreenElement)).toBe(null)
  await page.keyboard.press('?')
  await expect(page.getByRole('region', { name: 'Keyboard shortcuts' })).toContainText('Picture in picture')
  await page.keyboard.press('Escape')

  await page.locator('media-playback-rate-menu-button').click()
  await page.getByRole('menuitemradio', { name: '0.5x' }).click()
  await page.getByRole('search').locator('input').pressSequentially('km 0')
  expect([await stateOf(page, 'paused'), await stateOf(page, 'muted'), await playedSeconds(page)]).toEqual([
    true,
    true,
    5,
  ])
  await page.keyboard.press('Escape')

  await page.getByRole('navigation', { name: 'Chapters' }).getByRole('link', { name: 'Almost square' }).click()
  await expect(page.locator('media-control-bar')).toContainText('Almost square')
  await page.getByRole('listitem').getByRole('link', { name: '0:10' }).click()
  await expect.poll(() => playedSeconds(page)).toBeGreaterThanOrEqual(10)

  await page.goto(path)
  await expectToPlay(page)
  expect([await stateOf(page, 'playbackRate'), await stateOf(page, 'muted')]).toEqual([0.5, true])
  await expect
    .poll(() =>
      page
        .locator('video')
        .evaluate(({ textTracks }: HTMLVideoElement) => [textTracks[0].mode, textTracks[0].cues?.length]),
    )
    .toEqual(['showing', 4])
})

test('several languages of subtitles come as a menu, and the picture can leave the page', async ({ newBrowser }) => {
  const page = await newBrowser('/icon.svg')
  await alterAnswers(page, 'VideoDetails', ({ video }) => {
    video.subtitles.push({ ...video.subtitles[0], id: 'german', language: 'de' })
  })
  await page.goto(path)
  await expectToPlay(page)
  await page.locator('video').hover()
  await page.locator('media-play-button').click()
  await page.locator('media-captions-menu-button').click()
  await page.getByRole('menuitemradio', { name: 'German' }).click()
  const showing = ({ textTracks }: HTMLVideoElement) => [...textTracks].find(({ mode }) => mode === 'showing')?.language
  await expect.poll(() => page.locator('video').evaluate(showing)).toBe('de')

  await page.locator('media-pip-button').click()
  await expect.poll(() => page.evaluate(() => document.pictureInPictureElement?.localName)).toBe('video')
})

test('the end offers the next video, which starts by itself once autoplay is on', async ({ newBrowser }) => {
  const page = await newBrowser(`${path}?t=11`)
  await expectToPlay(page)
  const next = page.getByRole('region', { name: 'Up next' })
  const title = await next.getByRole('heading').innerText()
  await page.getByLabel('Autoplay').check()
  await next.getByRole('button', { name: 'Play next' }).click()
  await expect(page.getByRole('heading', { level: 1, name: title })).toBeVisible()

  await expectToPlay(page)
  await page.locator('video').press('End')
  const third = await next.getByRole('heading').innerText()
  expect([TITLE, title]).not.toContain(third)
  await expect(page.getByRole('heading', { level: 1, name: third })).toBeVisible()
})

for (const fault of ['stops', 'hangs']) {
  test(`disabled and silent distributors are passed over, and another takes over when the first ${fault}`, async ({
    newBrowser,
  }) => {
    const nodes = await Promise.all(['disabled', 'silent', 'stuck', 'disabled'].map((mode) => startNode(FILE, mode)))
    const [disabled, silent, first, spare] = nodes
    const page = await newBrowser('/icon.svg')
    const startOf = await recordStarts(page)
    await openFrom(page, nodes)
    await expect.poll(() => playedSeconds(page)).toBeGreaterThan(1)
    expect(await stateOf(page, 'currentSrc')).toBe(first.url)
    expect([...disabled.requests, ...silent.requests]).not.toContain('GET')

    await page.keyboard.press('>')
    const before = await playedSeconds(page)
    spare.mode = 'healthy'
    if (fault === 'stops') first.stop()
    const takeover = () => startOf(spare.url)
    await expect.poll(takeover).toBeGreaterThanOrEqual(before)
    expect(await takeover()).toBeLessThan(8)
    expect(await stateOf(page, 'playbackRate')).toBe(1.25)
  })
}

test('when no distributor answers the player says so, and a retry starts where it should', async ({ newBrowser }) => {
  const node = await startNode(FILE, 'disabled')
  const page = await newBrowser('/icon.svg')
  const startOf = await recordStarts(page)
  await alterAnswers(page, 'VideoDetails', ({ video }) => (video.media.resolvedUrls = [node.url]))
  await page.goto(`${path}?t=6`)
  await expect(page.getByText('This video cannot be reached')).toBeVisible()
  node.mode = 'healthy'
  await page.getByRole('button', { name: 'Try again' }).click()
  await expect.poll(() => startOf()).toBeGreaterThanOrEqual(6)
})

test('a codec that the browser lacks is named as such, and not as a network problem', async ({ newBrowser }) => {
  // Some browsers do play HEVC, and none plays these.
  const noPicture = FILE.toString('latin1').replace('V_VP9', 'V_XYZ')
  const files = {
    'Only the sound plays': noPicture,
    'cannot play this video’s format': noPicture.replace('A_OPUS', 'A_WXYZ'),
  }
  for (const [words, file] of Object.entries(files)) {
    const nodes = await Promise.all([1, 2].map(() => startNode(Buffer.from(file, 'latin1'), 'healthy')))
    const page = await newBrowser('/icon.svg')
    await openFrom(page, nodes, (video) => {
      video.mediaMetadata.encoding = { __typename: 'VideoMediaEncoding', id: video.id, codecName: 'HEVC' }
    })
    // A click lands only on what nothing covers.
    await page.getByRole('status').filter({ hasText: words }).getByText('HEVC').click()
    await page.close()
  }
})

test('a file with only sound plays', async ({ newBrowser }) => {
  const page = await newBrowser('/icon.svg')
  await openFrom(page, [await startNode(soundFile(12), 'healthy')], (video) => (video.mediaMetadata = null))
  await expect.poll(() => playedSeconds(page)).toBeGreaterThan(0.3)
  await expect(page.locator('media-pip-button')).toHaveCount(0)
  await expect(page.getByText('Only the sound plays')).toHaveCount(0)
})

test('an explicit video loads nothing until the viewer agrees', async ({ newBrowser }) => {
  const node = await startNode(FILE, 'healthy')
  const page = await newBrowser('/icon.svg')
  await alterAnswers(page, 'VideoDetails', ({ video }) => {
    video.isExplicit = true
    video.media.resolvedUrls = [node.url]
  })
  await page.goto(path)
  await expect(page.getByText('This video is marked as explicit')).toBeVisible()
  expect([await page.locator('video').count(), node.requests]).toEqual([0, []])
  await page.getByRole('button', { name: 'Watch anyway' }).click()
  await expect.poll(() => playedSeconds(page)).toBeGreaterThan(0.3)
})

test('missing, hidden, not yet indexed and server down each have their own words', async ({ network, newBrowser }) => {
  const page = await newBrowser('/video/999999')
  await expect(page.getByText('It has been deleted')).toBeVisible()

  const query = '{ events: videoVisibilitySetByModeratorEvents(orderBy: [createdAt_ASC], limit: 1) { videoId } }'
  const { data } = await (await page.request.post(`${network.url}/gateway/graphql`, { data: { query } })).json()
  await page.goto(`/video/${data.events[0].videoId}`)
  await expect(page.getByText('A curator has hidden it.')).toBeVisible()

  let isLagging = true
  await alterAnswers(page, 'VideoDetails', (answer) => isLagging && (answer.video = null))
  await alterAnswers(page, 'IndexedHeight', ({ squidStatus }) => isLagging && (squidStatus.height = 1))
  await page.goto(path)
  await expect(page.getByText('The server is behind the network')).toBeVisible()
  await expect(page.getByRole('heading', { name: 'This has not arrived yet' })).toBeVisible()
  isLagging = false
  await expect(page.getByRole('heading', { level: 1, name: TITLE })).toBeVisible()

  await page.route('**/graphql', (route) => route.fulfill({ status: 503 }))
  await page.reload()
  await expect(page.getByRole('alert')).toContainText('The server does not answer')
})

test('the code from the share dialog plays on another site, without a session', async ({ newBrowser }) => {
  const page = await newBrowser(`${path}?t=4`)
  await expectToPlay(page)
  await page.getByRole('button', { name: 'Share' }).click()
  await page.getByLabel(/Start at 0:/).check()
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(new RegExp(`${path}\\?t=\\d+$`))
  const code = await page.getByLabel('Code for your website').inputValue()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('button', { name: 'Share' })).toBeFocused()
  await page.close()

  const site = await startNode(Buffer.from(`<!doctype html>${code}`), 'healthy')
  const reader = await newBrowser('/icon.svg')
  await reader.context().route('**/anonymous-auth', (route) => route.fulfill({ status: 500 }))
  await reader.goto(site.url)
  const frame = reader.frameLocator('iframe')
  await expect(frame.getByRole('link', { name: TITLE })).toHaveAttribute('href', path)
  await expect(frame.getByRole('navigation')).toHaveCount(0)
  await frame.getByRole('button', { name: 'Start playing' }).click()
  await expect
    .poll(() => frame.locator('video').evaluate(({ played }: HTMLVideoElement) => played.length && played.start(0)))
    .toBeGreaterThan(3.5)
})
