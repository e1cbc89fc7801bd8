import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { alterAnswers } from './faulty-nodes.ts'
import { test } from './network.ts'
import { recordStarts } from './starts.ts'
import {
  BLANK,
  comment,
  createChannel,
  expectToPlay,
  newcomer,
  playedSeconds,
  publish,
  signIn,
  signUp,
  unique,
  videoPath,
  visit,
} from './steps.ts'

test.describe.configure({ mode: 'serial' })

const [viewer, creator] = [newcomer(unique('viewer')), newcomer(unique('creator'))]
const [CHANNEL, TITLE] = [unique('Channel'), unique('Video')]
let path: string

const section = (page: Page, name: string) =>
  page.locator('section', { has: page.getByRole('heading', { name, exact: true }) })
const navigate = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name }).click()

/** The innermost, since a thread holds its replies' text too. */
const commentWith = (page: Page, text: string) => page.getByRole('listitem').filter({ hasText: text }).last()

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze()
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
}

async function choose(page: Page, text: string, item: string) {
  await commentWith(page, text).getByRole('button', { name: 'More for' }).first().click()
  await page.getByRole('menuitem', { name: item, exact: true }).click()
}

async function confirm(page: Page, button: string) {
  await page.getByRole('dialog').getByRole('button', { name: button }).click()
  await expect(page.getByRole('dialog')).toHaveCount(0)
}

test('what a visitor watched stays with them when they sign up, follows them elsewhere, and can be cleared', async ({
  network,
  newBrowser,
}) => {
  const WATCHED = 'Four planets, one law'
  const page = await newBrowser(await videoPath(network.url, WATCHED))
  await expectToPlay(page)
  await page.locator('video').press('k')
  await page.keyboard.press('5')
  await expect.poll(() => page.locator('video').evaluate((video: HTMLVideoElement) => video.seeking)).toBe(false)
  const position = await playedSeconds(page)
  await navigate(page, 'Home')
  await expect(section(page, 'Continue watching').getByRole('article')).toContainText([WATCHED])

  await signUp(page, viewer)
  await page.goto('/history')
  await expect(page.getByRole('article')).toContainText([WATCHED])

  const phone = await newBrowser('/signin')
  const startOf = await recordStarts(phone)
  await signIn(phone, viewer)
  await section(phone, 'Continue watching').getByRole('link', { name: WATCHED }).click()
  await expectToPlay(phone)
  expect(await startOf()).toBeGreaterThanOrEqual(position - 0.1)

  await navigate(phone, 'History')
  await phone.getByRole('button', { name: 'Clear history' }).click()
  await confirm(phone, 'Clear all')
  await expect(phone.getByText('Nothing watched yet')).toBeVisible()
  await page.reload()
  await expect(page.getByText('Nothing watched yet')).toBeVisible()
})

test('a category lists its videos in the chosen order', async ({ newBrowser }) => {
  const page = await newBrowser()
  await page.getByRole('navigation', { name: 'Categories' }).getByRole('link', { name: 'Space' }).click()
  await expect(page.getByRole('heading', { level: 1, name: 'Space' })).toBeVisible()
  await page.getByRole('link', { name: 'Oldest' }).click()
  await expect(page.getByRole('article').first()).toContainText('Star trails')
  await page.getByRole('link', { name: 'Orbit Club' }).first().click()
  await expect(page.getByRole('article')).toContainText(['A spiral galaxy', 'Four planets', 'Star trails'])
})

test('a member views, follows, likes and tips', async ({ newBrowser }) => {
  const owner = await newBrowser(BLANK)
  await signUp(owner, creator)
  await createChannel(owner, CHANNEL)
  await publish(owner, TITLE)
  path = new URL(owner.url()).pathname
  await expectToPlay(owner)
  await expect(owner.getByText('1 view', { exact: true }).first()).toBeVisible()

  const page = await newBrowser(BLANK)
  await signIn(page, viewer)
  await visit(page, path)
  await expectToPlay(page)
  await expect(page.getByRole('region', { name: 'About this video' })).toContainText('2 views')
  await page.getByRole('button', { name: 'Follow' }).click()
  await expect(page.getByText('1 follower')).toBeVisible()
  await page.getByRole('button', { name: 'Dislike: 0' }).click()
  await page.getByRole('button', { name: 'Like: 0', exact: true }).click()

  await page.getByRole('button', { name: 'Tip' }).click()
  await page.getByLabel('Amount in JOY').fill('1900')
  await expect(page.getByRole('dialog')).toContainText('cannot be sent to others')
  await page.getByRole('button', { name: '100 JOY', exact: true }).click()
  await page.getByLabel('Message').fill('For more waves')
  await page.getByRole('button', { name: 'Send tip' }).click()
  await page.getByLabel('Password', { exact: true }).fill(viewer.password)
  await page.getByRole('button', { name: 'Confirm' }).click()
  await expect(commentWith(page, 'For more waves')).toContainText('Tipped 100 JOY')

  await page.reload()
  await expect(page.getByRole('button', { name: 'Like: 1', pressed: true })).toBeVisible()
  await expect(page.getByRole('button', { name: 'Dislike: 0', pressed: false })).toBeVisible()
  await navigate(page, 'Home')
  await expect(section(page, 'Channels you follow').getByRole('article')).toContainText([TITLE])
  await expectAccessible(page)
  await navigate(page, 'Following')
  await expect(page.getByRole('heading', { level: 1, name: 'Following' })).toBeVisible()
  await expect(page.getByRole('article')).toContainText([TITLE])
  await page.getByRole('button', { name: 'Following' }).click()
  await expect(page.getByText('You follow no channels yet')).toBeVisible()
})

test('comments, and what their authors and the channel’s owner can do with them', async ({ newBrowser }) => {
  const [page, owner] = [await newBrowser('/signin'), await newBrowser('/signin')]
  await signIn(page, viewer)
  await signIn(owner, creator)
  await Promise.all([page.goto(path), owner.goto(path)])

  await test.step('of three quick comments, the one that is refused in its block is marked and keeps its text', async () => {
    // The owner turns comments off just after the second was found welcome, and on again before the third is sent.
    let checks = 0
    await alterAnswers(page, 'Admission', async ({ video }) => {
      const check = ++checks
      if (check === 2) {
        await expect(commentWith(page, 'Third')).toBeVisible()
        await expect(commentWith(page, 'First').getByRole('button', { name: 'More for' })).toBeVisible()
        await owner.getByRole('button', { name: 'Turn off comments' }).click()
        await expect(owner.getByText('Comments are turned off.')).toBeVisible()
      } else if (check === 3) {
        await expect(page.getByText('Comments are turned off.')).toBeVisible()
        await owner.getByRole('button', { name: 'Turn on comments' }).click()
        await expect(owner.getByLabel('Add a comment')).toBeVisible()
        video.isCommentSectionEnabled = true
      }
    })
    for (const text of ['First', 'Second', 'Third']) {
      await page.getByLabel('Add a comment').fill(text)
      await page.getByRole('button', { name: 'Comment', exact: true }).click()
      await expect(page.getByLabel('Add a comment')).toHaveValue('')
    }
    await expect(page.getByRole('heading', { name: '3 comments' })).toBeVisible({ timeout: 60_000 })
    await expect(commentWith(page, 'Third').getByRole('button', { name: 'More for' })).toBeVisible()
    await expect(commentWith(page, 'Second').getByRole('alert')).toBeVisible()
    await page.unrouteAll({ behavior: 'wait' })

    await page.reload()
    await expect(page.getByRole('heading', { name: '3 comments' })).toBeVisible()
    await expect(page.getByRole('listitem')).toContainText(['Second', 'For more waves', 'Third', 'First'])
    await commentWith(page, 'Second').getByRole('button', { name: 'Try again' }).click()
    await expect(page.getByRole('heading', { name: '4 comments' })).toBeVisible()
    await expect(page.getByRole('listitem')).toHaveCount(4)
  })

  await test.step('the author edits, and anyone can read what it said', async () => {
    await choose(page, 'First', 'Edit')
    await page.getByLabel('Your comment').fill('First, <i>amended</i>')
    await page.getByRole('button', { name: 'Save', exact: true }).click()
    await page.getByRole('button', { name: 'Edited' }).click()
    await expect(page.getByRole('group', { name: 'Edit history' }).getByRole('paragraph')).toHaveText([
      'First, <i>amended</i>',
      'First',
    ])
  })

  await test.step('the owner reacts, replies and pins', async () => {
    await owner.reload()
    const third = commentWith(owner, 'Third')
    await third.getByRole('button', { name: 'React' }).click()
    await third.getByRole('button', { name: 'Love: 0' }).click()
    await third.getByRole('button', { name: 'Reply' }).click()
    await owner.getByLabel('Your reply').fill('Glad you came')
    await owner.getByRole('button', { name: 'Send reply' }).click()
    await expect(commentWith(owner, 'Glad you came')).toContainText('Creator')
    await expect(third.getByRole('button', { name: 'Love: 1', pressed: true })).toBeVisible()
    await choose(owner, 'amended', 'Pin')
    await expect(owner.getByRole('listitem').first()).toContainText(/Pinned.*amended/)
  })

  await test.step('a link to a reply opens its thread first, which outlives the comment it began with', async () => {
    await owner.context().grantPermissions(['clipboard-read', 'clipboard-write'])
    await owner.reload()
    await owner.getByRole('button', { name: '1 reply' }).click()
    await choose(owner, 'Glad you came', 'Copy link')
    await expect(owner.getByText('The link is copied.')).toBeVisible()
    await page.goto(await owner.evaluate(() => navigator.clipboard.readText()))
    await expect(page.getByRole('listitem').first()).toContainText(/Third.*Glad you came/)
    await choose(page, 'Third', 'Delete')
    await confirm(page, 'Delete comment')
    await expect(page.getByRole('listitem').first()).toContainText(/Its author deleted this comment.*Glad you came/)
  })

  await expectAccessible(owner)
  await test.step('the owner removes and bans, and lifts the ban', async () => {
    await choose(owner, 'Second', 'Remove')
    await confirm(owner, 'Remove comment')
    await expect(owner.getByText('Second', { exact: true })).toHaveCount(0)
    await choose(owner, 'amended', 'Ban from channel')
    await confirm(owner, 'Ban member')

    await page.getByRole('button', { name: 'Like: 1' }).click()
    await expect(page.getByRole('alert')).toContainText('This channel has banned you')
    await expect(page.getByRole('button', { name: 'Like: 1', pressed: true })).toBeVisible()
    await page.reload()
    await expect(page.getByText('This channel has banned you')).toBeVisible()
    await expect(page.getByLabel('Add a comment')).toHaveCount(0)

    await owner.getByRole('link', { name: CHANNEL }).click()
    await owner.getByRole('button', { name: 'Banned members' }).click()
    await owner.getByRole('button', { name: 'Lift ban' }).click()
    await expect(owner.getByText('Nobody is banned.')).toBeVisible()
    await page.reload()
    await comment(page, 'Back again')
  })
})
