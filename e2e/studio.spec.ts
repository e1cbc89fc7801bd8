import AxeBuilder from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { call } from '#protocol/chain/call.ts'
import { JOY } from '#protocol/joy.ts'
import { test } from './network.ts'
import { BLANK, CLIP, expectToPlay, newcomer, publish, signIn, signUp, unique, visit } from './steps.ts'
import {
  ask,
  button,
  chooseVideo,
  cropInto,
  fixture,
  textFile,
  titleField,
  videoRow,
  videosTitled,
  withChain,
} from './studio-kit.ts'

test.describe.configure({ mode: 'serial' })

const [owner, helper] = [newcomer(unique('owner')), newcomer(unique('helper'))]
const [CHANNEL, TITLE, NEW_TITLE] = [unique('Channel'), unique('Tide'), unique('Ebb')]
const FIELDS = `id description language isPublic isExplicit isCommentSectionEnabled duration entryApp { name }
  license { code attribution } media { id isAccepted } thumbnailPhoto { id isAccepted }
  subtitles(orderBy: [language_ASC]) { language asset { id resolvedUrls storageBag { id } } }`

const srt = (text: string) => `1\r\n00:00:01,000 --> 00:00:05,000\r\n${text}\r\n`
/** “Привет, мир” in Windows-1251. */
const RUSSIAN = Buffer.from(srt('\xcf\xf0\xe8\xe2\xe5\xf2, \xec\xe8\xf0'), 'latin1')

const addSubtitles = (page: Page, files) => page.getByLabel('Add SRT or WebVTT files').setInputFiles(files)
const textAt = async (page: Page, { asset }) => (await page.request.get(asset.resolvedUrls[0])).text()

async function ownersBalance(page: Page, chain) {
  const { memberships } = await ask(
    page,
    `{ memberships(where: { handle_eq: "${owner.handle}" }) { controllerAccount } }`,
  )
  return (await chain.read('system.account', memberships[0].controllerAccount)).data.free
}

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).include('main').analyze()
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
}

test('a channel is created with a cropped avatar and cover, and edited', async ({ newBrowser }) => {
  const page = await newBrowser(BLANK)
  await signUp(page, owner)
  await visit(page, '/studio')
  await page.getByLabel('Channel name').fill('First name')
  await page
    .getByRole('group', { name: 'Avatar' })
    .getByLabel('Choose a picture')
    .setInputFiles(textFile('a.png', 'no'))
  await expect(page.getByRole('alert')).toContainText('“a.png” is not a picture')

  await cropInto(page, 'Avatar')
  await cropInto(page, 'Cover')
  await button(page, 'Create channel').click()
  await page.getByRole('link', { name: 'Channels' }).click()
  await page.getByRole('link', { name: 'First name' }).click()

  const sizeIn = (group: string) =>
    page
      .getByRole('group', { name: group })
      .locator('img')
      .evaluate((image: HTMLImageElement) => [image.naturalWidth, image.naturalHeight])
  await expect.poll(() => sizeIn('Avatar')).toEqual([256, 256])
  await expect.poll(() => sizeIn('Cover')).toEqual([854, 214])
  await page.getByLabel('Channel name').fill(CHANNEL)
  await page.getByRole('group', { name: 'Cover' }).getByLabel('Remove the picture').click()
  await button(page, 'Save changes').click()
  await expect(page.getByRole('link', { name: CHANNEL })).toBeVisible()
  await expect(page.getByRole('progressbar')).toHaveCount(0)
  const { channels } = await ask(
    page,
    `{ channels(where: { title_eq: "${CHANNEL}" }) { entryApp { name } avatarPhoto { isAccepted } coverPhoto { id } } }`,
  )
  expect(channels).toEqual([{ entryApp: { name: 'Tributary' }, avatarPhoto: { isAccepted: true }, coverPhoto: null }])
})

test('files are judged before paying, a draft survives a reload, and the cost shown is the cost paid', async ({
  newBrowser,
  network,
}) => {
  const page = await newBrowser(BLANK)
  await signIn(page, owner)
  await visit(page, '/studio/upload')
  await chooseVideo(page, [fixture('hevc.mp4'), fixture('start-of.avi'), CLIP])
  await expect(page.getByRole('alert')).toContainText('“start-of.avi” is in the AVI format')
  await expect(page.getByText('The picture is HEVC, which many browsers cannot show')).toBeVisible()
  await page.getByRole('region', { name: 'hevc.mp4' }).getByLabel('Discard the draft').click()
  await button(page, 'Discard').click()

  await expect(titleField(page)).toHaveValue('tide')
  await titleField(page).fill(TITLE)
  await page.getByLabel('Description').fill('Line 1\nLine 2')
  await page.getByLabel('Spoken language').selectOption('Polish')
  await page.getByLabel('Licence').selectOption('CC BY')
  await page.getByLabel('Allow comments').uncheck()
  const thumbnail = page.getByRole('group', { name: 'Thumbnail' }).locator('img')
  const middleFrame = await thumbnail.getAttribute('src')
  await page.getByLabel('Frame of the video').fill('10')
  await expect(thumbnail).not.toHaveAttribute('src', middleFrame)

  await addSubtitles(page, [
    textFile('A.SRT', `\ufeff\r\n${srt('déjà vu')}`),
    textFile('talk.ru.vtt', RUSSIAN),
    textFile('empty.vtt', 'WEBVTT\n'),
  ])
  await expect(page.getByText('“empty.vtt” has no subtitles in it')).toBeVisible()
  await expect(page.getByRole('group', { name: 'A.SRT' })).toContainText('déjà vu')
  await expect(page.getByRole('group', { name: 'talk.ru.vtt' })).toContainText('Привет, мир')
  await button(page, 'Publish').click()
  await expect(page.getByText('This licence needs a name to credit.')).toBeVisible()
  await page.getByLabel('Attribution').fill('Ann')
  await button(page, 'Publish').click()
  await expect(page.getByText('Choose the language of “A.SRT”')).toBeVisible()
  await page.getByRole('group', { name: 'A.SRT' }).getByLabel('Language').selectOption('French')
  await expectAccessible(page)

  await page.reload()
  await button(page, 'Continue').click()
  await expect(titleField(page)).toHaveValue(TITLE)
  await page.getByLabel('Choose the file again').setInputFiles(CLIP)
  const shown = BigInt(await page.locator('form data').getAttribute('value'))

  await withChain(network, async (chain) => {
    const before = await ownersBalance(page, chain)
    await button(page, 'Publish').click()
    await page.getByRole('link', { name: 'Watch it' }).click()
    expect(before - (await ownersBalance(page, chain))).toBe(shown)
  })
  await expectToPlay(page)
  await expect.poll(() => videosTitled(page, TITLE, 'viewsNum')).toEqual([{ viewsNum: 1 }])

  const [video] = await videosTitled(page, TITLE, FIELDS)
  expect(video).toMatchObject({
    description: 'Line 1\nLine 2',
    language: 'pl',
    duration: 12,
    isPublic: true,
    isCommentSectionEnabled: false,
    license: { code: 1003, attribution: 'Ann' },
    entryApp: { name: 'Tributary' },
    thumbnailPhoto: { isAccepted: true },
    subtitles: [{ language: 'fr' }, { language: 'ru' }],
  })

  const { id, resolvedUrls } = video.subtitles[1].asset
  // Either node may have taken the upload, and the other then fetches it.
  for (const node of ['storage', 'storage-2'])
    await expect.poll(async () => (await page.request.head(`/${node}/api/v1/files/${id}`)).status()).toBe(200)
  for (const url of [`/storage/api/v1/files/${id}`, resolvedUrls[0], resolvedUrls[0]]) {
    const response = await page.request.get(url, { headers: { origin: 'http://other.test' } })
    expect(response.headers()).toMatchObject({
      'content-type': 'text/vtt; charset=utf-8',
      'access-control-allow-origin': '*',
    })
    expect(await response.text()).toBe('WEBVTT\n\n00:00:01.000 --> 00:00:05.000\nПривет, мир\n')
  }
})

test('the dashboard shows the view, and everything can be edited and replaced', async ({ newBrowser }) => {
  const page = await newBrowser(BLANK)
  await signIn(page, owner)
  const [before] = await videosTitled(page, TITLE, FIELDS)
  await visit(page, '/studio/dashboard')
  const chart = page.getByRole('slider', { name: 'Views by day' })
  await expect(page.getByText('1 view in the last 30 days')).toBeVisible()
  await chart.press('Home')
  await expect(chart).toHaveAttribute('aria-valuetext', /: 0 views$/)
  await expectAccessible(page)

  await page.getByRole('link', { name: 'Videos', exact: true }).click()
  await page.getByRole('link', { name: 'Edit' }).click()
  await titleField(page).fill(NEW_TITLE)
  await page.getByLabel('Description').fill('')
  await page.getByLabel('Visibility').selectOption('Unlisted')
  await page.getByLabel('Licence').selectOption('Public domain')
  await page.getByLabel('Allow comments').check()
  await cropInto(page, 'Thumbnail')
  await page.getByLabel('Replace the file').setInputFiles(fixture('vp9.webm'))
  await button(page, 'Remove Subtitles: Russian').click()
  await addSubtitles(page, textFile('talk.de.srt', srt('Grüße')))
  await expect(page.getByText('Grüße')).toBeVisible()
  await expect(page.getByText(/You get .* back/)).toBeVisible()
  await button(page, 'Save changes').click()
  await expect(videoRow(page, NEW_TITLE).getByText('Unlisted')).toBeVisible()
  await expect(page.getByRole('progressbar')).toHaveCount(0)

  const [after] = await videosTitled(page, NEW_TITLE, FIELDS)
  expect(after).toMatchObject({
    id: before.id,
    description: null,
    language: 'pl',
    duration: 6,
    isCommentSectionEnabled: true,
    license: { code: 1001, attribution: null },
    subtitles: [{ language: 'de' }, { language: 'fr' }],
  })
  expect(await textAt(page, after.subtitles[1])).toContain('déjà vu')
  const old = [before.media, before.thumbnailPhoto, ...before.subtitles.map(({ asset }) => asset)].map(({ id }) => id)
  expect(await ask(page, `{ storageDataObjects(where: { id_in: ${JSON.stringify(old)} }) { id } }`)).toEqual({
    storageDataObjects: [],
  })
})

test('a collaborator can do what the owner allows, and the owner deletes it all', async ({ newBrowser, network }) => {
  const [page, helping] = [await newBrowser(), await newBrowser()]
  await Promise.all([signIn(page, owner), signUp(helping, helper)])
  await visit(page, '/studio/channels')
  await page.getByRole('link', { name: CHANNEL }).click()
  await expect(button(page, 'Delete the channel')).toBeDisabled()
  await button(page, 'Add a collaborator').click()
  await page.getByLabel('Member’s handle').fill('nobody-at-all')
  await button(page, 'Save').click()
  await expect(page.getByRole('alert')).toContainText('No member has the handle')
  await page.getByLabel('Member’s handle').fill(helper.handle)
  await button(page, 'Save').click()
  await page.getByLabel('Password', { exact: true }).fill(owner.password)
  await button(page, 'Confirm').click()
  await expect(page.getByRole('listitem').filter({ hasText: helper.handle })).toContainText('Publish videos')

  const byHelper = unique('Guest video')
  await publish(helping, byHelper)
  await visit(helping, '/studio')
  await expect(videoRow(helping, byHelper)).toContainText(CHANNEL)
  await expect(helping.getByRole('link', { name: 'Edit' })).toHaveCount(0)
  await expect(button(helping, 'Delete')).toHaveCount(0)

  await button(page, `Remove ${helper.handle}`).click()
  await button(page, 'Remove').click()
  await expect(page.getByRole('dialog')).toBeHidden()
  await helping.reload()
  await expect(helping.getByText('First, create your channel')).toBeVisible()

  await page.goto('/studio')
  for (const title of [byHelper, NEW_TITLE]) {
    await button(videoRow(page, title), 'Delete').click()
    await expect(page.getByRole('dialog')).toContainText(/You get .* back/)
    await button(page, 'Delete the video').click()
    await expect(page.getByRole('dialog')).toBeHidden()
  }

  await withChain(network, async (chain, keyOf) => {
    const { channels } = await ask(page, `{ channels(where: { title_eq: "${CHANNEL}" }) { rewardAccount } }`)
    const [{ rewardAccount }, before] = [channels[0], await ownersBalance(page, chain)]
    const tip = async () =>
      chain.send(call('balances.transfer', { dest: rewardAccount, value: 100n * JOY }), await keyOf('faucet'))
    await tip()
    await page.getByRole('link', { name: 'Dashboard' }).click()
    await expect(page.getByText('The channel has 100 JOY in tips.')).toBeVisible()
    await button(page, 'Withdraw the tips').click()
    await button(page, 'Withdraw').click()
    await expect(page.getByText('The tips are in your account.')).toBeVisible()

    await tip()
    await page.getByRole('link', { name: 'Channels' }).click()
    await page.getByRole('link', { name: CHANNEL }).click()
    await button(page, 'Delete the channel').click()
    await button(page, 'Delete for good').click()
    await expect(page.getByText('First, create your channel')).toBeVisible()
    expect((await ownersBalance(page, chain)) - before).toBeGreaterThan(199n * JOY)
  })
})
