import { expect } from '@playwright/test'
import { test } from './network.ts'
import {
  accountMenu,
  comment,
  createChannel,
  DEMO,
  expectToPlay,
  newcomer,
  newVideos,
  openVideo,
  playedSeconds,
  publish,
  signIn,
  signUp,
} from './steps.ts'

test.use({ networkName: 'journey' })
test.describe.configure({ mode: 'serial' })

const ann = newcomer('ann')
const TITLE = 'Waves <b>& more</b> 🌊'
const HIDDEN = 'Moonrise over the dunes'
let hiddenPath: string

test('a visitor sees videos, plays one and seeks, without loading a worker', async ({ newBrowser }) => {
  const page = await newBrowser()
  await expect(newVideos(page)).toHaveCount(12)
  await expect(page.getByText('FREE JOY')).toHaveCount(0)
  await expect
    .poll(() =>
      newVideos(page)
        .locator('img')
        .first()
        .evaluate((image: HTMLImageElement) => image.naturalWidth),
    )
    .toBe(854)

  await openVideo(page, 'How circles draw a square wave')
  await expectToPlay(page)
  await page.locator('video').hover()
  await page.locator('media-play-button').click()
  const range = page.locator('media-time-range')
  const { width, height } = await range.boundingBox()
  await range.click({ position: { x: width * 0.05, y: height / 2 } })
  await expect.poll(() => playedSeconds(page)).toBeLessThan(1)
  await range.click({ position: { x: width * 0.7, y: height / 2 } })
  await expect.poll(() => playedSeconds(page)).toBeGreaterThan(7)

  await page.locator('media-captions-button').click()
  await expect
    .poll(() => page.locator('video').evaluate((video: HTMLVideoElement) => video.textTracks[0].cues?.length))
    .toBe(4)
  await expect(page.getByText('That is the Gibbs phenomenon')).toBeVisible()
  expect(page.workers()).toEqual([])
})

test('a newcomer signs up, stays signed in after a reload, and signs in from another browser', async ({
  newBrowser,
}) => {
  const page = await newBrowser()
  const sent: string[] = []
  page.context().on('request', (request) => sent.push(request.url() + request.postData()))
  await signUp(page, ann)
  expect(sent.join()).toContain('encryptedSeed')
  expect(sent.join()).not.toContain(ann.password)

  await page.reload()
  await expect(accountMenu(page, ann.handle)).toBeVisible()

  const other = await newBrowser()
  await signIn(other, { ...ann, email: 'Ann@Example.test ' })
  await expect(accountMenu(other, ann.handle)).toBeVisible()
})

test('the member creates a channel, publishes a video and comments on it', async ({ newBrowser }) => {
  const page = await newBrowser()
  await signIn(page, ann)
  await createChannel(page, 'Ann’s channel')
  await publish(page, TITLE)
  await expectToPlay(page)
  await comment(page, 'My first <script>comment</script>')
  await expect(page.getByRole('heading', { name: '1 comment' })).toBeVisible()

  const visitor = await newBrowser()
  await expect(newVideos(visitor).first()).toContainText(TITLE)
})

test('the member starts a thread and replies to another', async ({ newBrowser }) => {
  const page = await newBrowser()
  await signIn(page, ann)
  await page.getByRole('link', { name: 'Forum' }).click()
  await page.getByRole('link', { name: 'Making videos' }).click()
  await expect(page.getByRole('heading', { level: 1, name: 'Making videos' })).toBeVisible()
  await page.getByRole('link', { name: 'New thread' }).click()
  await page.getByLabel('Title').fill('Hello from Ann')
  await page.getByLabel('Your post').fill('This is **bold**.')
  await page.getByRole('button', { name: 'Start thread' }).click()
  await expect(page.getByRole('heading', { level: 1, name: 'Hello from Ann' })).toBeVisible()
  await expect(page.getByRole('listitem').locator('strong', { hasText: 'bold' })).toBeVisible()

  await page.getByRole('link', { name: 'Making videos' }).click()
  await page.getByRole('link', { name: /Which format plays/ }).click()
  await page.getByLabel('Your reply').fill('WebM worked for me.')
  await page.getByRole('button', { name: 'Post reply' }).click()
  await expect(page.getByRole('listitem').filter({ hasText: 'WebM worked for me.' })).toContainText('ann')
  await expect(page.getByLabel('Your reply')).toHaveValue('')
})

test('the member stakes and applies to be a curator, and the content lead hires them', async ({ newBrowser }) => {
  const page = await newBrowser()
  await signIn(page, ann)
  await page.getByRole('link', { name: 'Hiring' }).click()
  await page.getByRole('link', { name: 'Content curator (demo)' }).click()
  await page.getByLabel('Why do you want to be a curator?').fill('I watch everything anyway.')
  await page.getByLabel('How many hours a week can you give?').fill('Five')
  await page.getByRole('button', { name: 'Stake and apply' }).click()
  await expect(page.getByText('Your stake of 500 JOY is locked meanwhile.')).toBeVisible()

  const lead = await newBrowser()
  await signIn(lead, DEMO['content-lead'])
  await lead.goto(page.url())
  await expect(lead.getByText('I watch everything anyway.')).toBeVisible()
  await lead.getByLabel('Choose ann').check()
  await lead.getByRole('button', { name: 'Hire 1 applicant' }).click()
  await expect(lead.getByText('Filled', { exact: true })).toBeVisible()

  await page.reload()
  await expect(page.getByText('You are hired.')).toBeVisible()
})

test('the new curator hides a video with a reason, and visitors no longer see it', async ({ newBrowser }) => {
  const visitor = await newBrowser()
  await openVideo(visitor, HIDDEN)
  await expectToPlay(visitor)
  hiddenPath = new URL(visitor.url()).pathname
  const fileUrl = await visitor.locator('video').getAttribute('src')

  const page = await newBrowser()
  await signIn(page, ann)
  await page.getByRole('link', { name: 'Curation' }).click()
  const row = page.getByRole('listitem').filter({ hasText: HIDDEN })
  await row.getByRole('link').click()
  await expect(page.getByRole('heading', { name: HIDDEN })).toBeVisible()
  await page.getByRole('button', { name: 'Hide' }).click()
  await page.getByLabel('Reason').fill('Too sandy.')
  await page.getByRole('button', { name: 'Hide video' }).click()
  await expect(page.getByText(`Hid “${HIDDEN}”.`)).toBeVisible()
  await expect(row).toHaveCount(0)

  await visitor.reload()
  await expect(visitor.getByRole('heading', { name: 'This video is not available' })).toBeVisible()
  await visitor.goto('/')
  await expect(newVideos(visitor)).toHaveCount(12)
  await expect(visitor.getByText(HIDDEN)).toHaveCount(0)
  await visitor.goto('/search?q=dunes')
  await expect(visitor.getByText('Nothing found')).toBeVisible()
  await expect.poll(async () => (await fetch(fileUrl, { method: 'HEAD' })).status).toBe(404)

  const owner = await newBrowser()
  await signIn(owner, DEMO.member)
  await owner.goto(hiddenPath)
  await expect(owner.getByText('Their reason: Too sandy.')).toBeVisible()
  await expect
    .poll(() => owner.locator('video').evaluate((video: HTMLVideoElement) => video.duration))
    .toBeGreaterThan(11)
})

test('Ctrl-C stops everything, and a new start on another port shows all of it', async ({ network, newBrowser }) => {
  const oldUrl = network.url
  expect(await network.restart()).toMatchObject({ code: 0, stderr: '' })
  await expect(fetch(oldUrl)).rejects.toThrow()

  const page = await newBrowser()
  await expect(newVideos(page)).toHaveCount(12)
  await expect(page.getByText(HIDDEN)).toHaveCount(0)
  await openVideo(page, TITLE)
  await expectToPlay(page)
  await expect(page.getByText('My first <script>comment</script>')).toBeVisible()
  const videoPath = new URL(page.url()).pathname

  await page.goto('/forum')
  await expect(page.getByRole('link', { name: 'Hello from Ann' })).toBeVisible()
  await signIn(page, ann)
  await expect(page.getByRole('link', { name: 'Curation' })).toBeVisible()
  await page.goto(videoPath)
  await comment(page, 'Still here.')
})
