import { expect, type Page } from '@playwright/test'
import { call } from '#protocol/chain/call.ts'
import { NODE_LEADS } from '#server/local/genesis.ts'
import { test } from './network.ts'
import { BLANK, createChannel, newcomer, signIn, signUp, unique } from './steps.ts'
import { button, chooseVideo, paddedClip, titleField, videoRow, videosTitled, withChain } from './studio-kit.ts'

test.describe.configure({ mode: 'serial' })

const creator = newcomer(unique('creator'))
/** What the app sends in one request. */
const CHUNK_BYTES = 32 * 1024 * 1024

async function fillIn(page: Page, path: string) {
  const title = unique('Upload')
  await page.goto('/studio/upload')
  await chooseVideo(page, path)
  await titleField(page).fill(title)
  return title
}

/**
 * A bad line, until a reload or a call of the function returned: a whole chunk takes a second, and neither the rest of
 * the video nor its thumbnail gets through.
 */
const spoilLine = (page: Page) =>
  page.evaluateHandle((chunkBytes) => {
    const { send } = XMLHttpRequest.prototype
    XMLHttpRequest.prototype.send = function (body) {
      if (!(body instanceof Blob)) send.call(this, body)
      else if (body.size === chunkBytes) setTimeout(() => send.call(this, body), 1000)
    }
    return () => void (XMLHttpRequest.prototype.send = send)
  }, CHUNK_BYTES)

async function publishOneChunk(page: Page) {
  const stored = page.waitForResponse((response) => response.headers()['upload-offset'] === String(CHUNK_BYTES))
  await button(page, 'Publish').click()
  await stored
  await expect(page.getByText(/^33\.6 MB of 40\.\d MB · .+\/s · .+ left$/)).toBeVisible()
}

/** Where in its file each of the page's tus requests began. */
function recordOffsets(page: Page) {
  const offsets: number[] = []
  page.on(
    'request',
    (request) => request.method() === 'PATCH' && offsets.push(Number(request.headers()['upload-offset'])),
  )
  return offsets
}

test('a full bucket, a constraint or a silent node is named before paying, and a plain Colossus gets multipart', async ({
  newBrowser,
  network,
}) => {
  const page = await newBrowser(BLANK)
  await signUp(page, creator)
  await createChannel(page, unique('Uploads'))
  const title = await fillIn(page, paddedClip('clip.webm', 5))

  await withChain(network, async (chain, keyOf) => {
    const lead = await keyOf(NODE_LEADS.storageWorkingGroup.handle)
    const { sizeUsed, sizeLimit, objectsLimit } = (await chain.read('storage.storageBucketById', 0n)).voucher
    const limitTo = (newObjectsSizeLimit: bigint) =>
      chain.send(
        call('storage.setStorageBucketVoucherLimits', {
          storageBucketId: 0n,
          newObjectsSizeLimit,
          newObjectsNumberLimit: objectsLimit,
        }),
        lead,
      )
    await limitTo(sizeUsed + 1_000_000n)
    try {
      await button(page, 'Publish').click()
      await expect(page.getByRole('alert')).toContainText(
        /This needs 5\.\d MB, and the channel’s storage has 1 MB left/,
      )
    } finally {
      await limitTo(sizeLimit)
    }
  })

  for (const [video, message] of [
    [{ 'video/mp4': {}, 'audio/*': {} }, 'do not take this kind of video. They take: MP4, any audio.'],
    [{ 'video/webm': { maximum_file_size: 2e6 }, '*/*': {} }, 'the storage nodes take at most 2 MB.'],
  ]) {
    const json = { version: 1, purposes: { video, thumbnail: { 'image/*': {} } } }
    await page.route('**/storage*/api/v1/constraints', (route) => route.fulfill({ json }))
    await button(page, 'Publish').click()
    await expect(page.getByRole('alert')).toContainText(`${message} Nothing was paid.`)
  }

  await page.route('**/storage*/api/v1/version', (route) => route.abort())
  await button(page, 'Publish').click()
  await expect(page.getByRole('alert')).toContainText('storage nodes answers at the moment. Nothing was paid.')
  await expect(titleField(page)).toHaveValue(title)
  expect(await videosTitled(page, title)).toEqual([])

  await page.route('**/storage*/api/v1/version', (route) =>
    route.fulfill({ json: { version: '4.5.0', userAgent: 'Colossus' } }),
  )
  const offsets = recordOffsets(page)
  await button(page, 'Publish').click()
  await expect(page.getByText('Your video is published.')).toBeVisible()
  expect(offsets).toEqual([])
})

test('an upload goes on while browsing, pauses offline, and continues from the stored offset', async ({
  newBrowser,
}) => {
  const page = await newBrowser(BLANK)
  await signIn(page, creator)
  const title = await fillIn(page, paddedClip('clip.webm', 40))
  const [mendLine, offsets] = [await spoilLine(page), recordOffsets(page)]
  await publishOneChunk(page)

  await page.getByRole('link', { name: 'Forum', exact: true }).click()
  await expect(page.getByRole('link', { name: 'Uploading' })).toContainText(/8[34]%/)
  await page.getByRole('link', { name: 'Uploading' }).click()
  await expect(videoRow(page, title)).toContainText('Video: uploading')
  await page.context().setOffline(true)
  await expect(videoRow(page, title)).toContainText('Video: paused until you are connected again')
  await expect(page.getByRole('alert')).toHaveCount(0)

  await mendLine.evaluate((mend) => mend())
  offsets.length = 0
  await page.context().setOffline(false)
  await expect(page.getByText('Nothing is unfinished')).toBeVisible()
  expect(offsets.toSorted()).toEqual([0, CHUNK_BYTES])
})

test('after a reload each file is recovered by itself, and nothing is paid again', async ({ newBrowser }) => {
  const page = await newBrowser(BLANK)
  await signIn(page, creator)
  const path = paddedClip('clip.webm', 40)
  const title = await fillIn(page, path)
  const offsets = recordOffsets(page)
  await spoilLine(page)
  await publishOneChunk(page)

  page.on('dialog', (dialog) => void dialog.accept())
  await page.goto('/studio/upload')
  await chooseVideo(page, path)
  await expect(page.getByText(`You have paid for this file already, as “${title}”`)).toBeVisible()

  await page.goto('/studio')
  const [row, files] = [videoRow(page, title), 'media { isAccepted } thumbnailPhoto { isAccepted }']
  await expect
    .poll(() => videosTitled(page, title, files))
    .toEqual([{ media: { isAccepted: false }, thumbnailPhoto: { isAccepted: true } }])
  await expect(row).toContainText('Video: the upload did not finish')
  await row.getByLabel('Video: choose the file').setInputFiles(paddedClip('same-size.webm', 40))
  await expect(row.getByRole('alert')).toContainText('“same-size.webm” is not the file that was paid for')
  offsets.length = 0
  await row.getByLabel('Video: choose the file').setInputFiles(path)
  await expect(row.getByText('Published')).toBeVisible()
  expect(offsets).toEqual([CHUNK_BYTES])
  expect(await videosTitled(page, title)).toHaveLength(1)
})

test('a file that is sent with a token but not yet accepted shows as waiting, also after a reload', async ({
  newBrowser,
}) => {
  const page = await newBrowser(BLANK)
  await signIn(page, creator)
  await page.route('**/storage*/api/v1/version', async (route) =>
    route.fulfill({ json: { ...(await (await route.fetch()).json()), uploadTokenRequired: true } }),
  )
  const issued = page.waitForResponse('**/authToken')
  const opened = page.waitForRequest(/\/uploads\?.*purpose=video/)
  let isDelayed = true
  await page.route('**/gateway/graphql', async (route) => {
    const response = await route.fetch()
    const body = await response.text()
    await route.fulfill({
      response,
      body: isDelayed ? body.replaceAll('"isAccepted":true', '"isAccepted":false') : body,
    })
  })
  const title = await fillIn(page, paddedClip('clip.webm', 1))
  await button(page, 'Publish').click()
  const waiting = 'Video: sent, waiting for the storage node to confirm it'
  await expect(page.getByText(waiting)).toBeVisible()
  await expect(page.getByRole('link', { name: 'Watch it' })).toHaveCount(0)
  expect((await issued).status()).toBe(201)
  expect((await opened).headers()['x-api-key']).toMatch(/^[\w-]{43}$/)

  await page.goto('/studio')
  await expect(videoRow(page, title)).toContainText(waiting)
  await expect(videoRow(page, title)).toContainText('Not playable yet')
  await expect(page.getByRole('alert')).toHaveCount(0)
  isDelayed = false
  await expect(videoRow(page, title).getByText('Published')).toBeVisible()
  await page.unrouteAll({ behavior: 'ignoreErrors' })
})
