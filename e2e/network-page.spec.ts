import AxeBuilder from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { test } from './network.ts'
import { BLANK, DEMO, signIn, unique, visit } from './steps.ts'

const lead = (group: string) => ({ ...DEMO.member, email: `${group}-lead@demo.test` })

const item = (page: Page, name: string) =>
  page.getByRole('listitem').filter({ has: page.getByRole('heading', { name, exact: true }) })

async function choose(page: Page, subject: string, command: string) {
  await page.getByRole('button', { name: `Manage ${subject}`, exact: true }).click()
  await page.getByRole('menuitem', { name: command }).click()
}

/** Fills the open dialog and sends it. Resolves with the number of what it created, if anything. */
async function confirm(page: Page, values: Record<string, string>, done: RegExp | string) {
  const dialog = page.getByRole('dialog')
  for (const [label, value] of Object.entries(values)) {
    const field = dialog.getByLabel(label, { exact: true })
    const isSelect = await field.evaluate(({ tagName }) => tagName === 'SELECT')
    await (isSelect ? field.selectOption({ label: value }) : field.fill(value))
  }
  await dialog.getByRole('button', { name: 'Confirm' }).click()
  await expect(dialog).toBeHidden({ timeout: 60_000 })
  return /[\d:]+/.exec(await page.getByText(done).innerText())?.[0]
}

test('a visitor sees the nodes, and a member how many copies their files have', async ({ newBrowser }) => {
  const page = await newBrowser('/network')
  await expect(item(page, 'Bucket 0')).toContainText(/Online.*local-storage/, { timeout: 45_000 })
  await expect(page.getByRole('button', { name: /Manage|Create/ })).toHaveCount(0)
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([])
  await page.getByRole('link', { name: 'Distribution', exact: true }).click()
  await expect(item(page, 'Bucket 0:0')).toContainText(/local-distribution.*Online/)

  await signIn(page, DEMO.member)
  await visit(page, '/network/files')
  const video = page.getByRole('listitem').filter({ hasText: /Video.*In bucket/ })
  await expect(video.first()).toContainText('2 of 2 copies')
  await page.route('**/api/v1/files/*', (route) => route.abort())
  await page.getByRole('button', { name: 'Count again' }).click()
  await expect(page.getByRole('listitem').filter({ hasText: 'No answer from bucket' }).first()).toContainText('0 of')
})

/** The bucket is closed to new channels, so other tests never meet it. */
test('the storage lead creates a bucket, runs it and deletes it', async ({ newBrowser, network }) => {
  const page = await newBrowser(BLANK)
  await signIn(page, lead('storage'))
  await visit(page, '/network')
  await page.getByRole('button', { name: 'Create a bucket' }).click()
  const dialog = page.getByRole('dialog')
  await dialog.getByLabel('Size limit').fill('lots')
  await dialog.getByRole('button', { name: 'Confirm' }).click()
  await expect(dialog.getByText('Enter a size, such as 500 GB')).toBeVisible()
  await dialog.getByLabel('Size limit').fill('900 PB')
  await dialog.getByLabel('File limit').fill('10')
  await dialog.getByRole('button', { name: 'Confirm' }).click()
  await expect(dialog.getByRole('alert')).toContainText('above the network’s limit', { timeout: 60_000 })

  const limits = { 'Size limit': '5 GB', 'Takes new channels': 'No', 'Worker to invite': 'local-storage (worker 0)' }
  const name = `Bucket ${await confirm(page, limits, /Bucket \d+ is created/)}`
  await expect(item(page, name)).toContainText(/Operator invited.*Closed to new channels.*of 5 GB/)

  await choose(page, name, 'Accept an invitation')
  const transactor = await page.evaluate(() => JSON.parse(localStorage['tributary.session']).state.member.address)
  await confirm(page, { 'Transactor account': transactor }, 'You run the bucket now')
  await choose(page, name, 'Publish a node’s details')
  const details = { Address: `${network.url}/storage`, Capacity: '2 GB', Country: 'pe', City: '<b>Lima</b>' }
  await confirm(page, details, 'The details are published')
  await expect(item(page, name)).toContainText(/<b>Lima<\/b>, Peru.*of 2 GB/)

  await choose(page, name, 'Delete a bucket')
  await confirm(page, {}, 'The bucket is deleted')
  await expect(item(page, name)).toBeHidden()

  await page.getByRole('link', { name: 'Rules' }).click()
  await page.getByRole('button', { name: 'Change: Most storage buckets for a channel' }).click()
  await confirm(page, { 'Most buckets': '12' }, 'The limit is set')
  await expect(page.getByRole('listitem').filter({ hasText: 'Most storage buckets' })).toContainText('12')
})

test('the distribution lead sets up a family', async ({ newBrowser }) => {
  const page = await newBrowser(BLANK)
  await signIn(page, lead('distribution'))
  await visit(page, '/network/distribution')
  await page.getByRole('button', { name: 'Create a family' }).click()
  const family = `Family ${await confirm(page, {}, /Family \d+ is created/)}`
  const region = unique('andes')
  await choose(page, family, 'Describe a family')
  await confirm(page, { Region: region, Continents: 'sa', Countries: 'PA' }, 'The description is saved')
  await expect(page.getByRole('group', { name: family })).toContainText(`${region} Serves South America, Panama`)

  await choose(page, family, 'Create a bucket')
  const id = await confirm(page, {}, /Bucket [\d:]+ is created/)
  await choose(page, `Bucket ${id}`, 'Invite an operator')
  await confirm(page, {}, 'The worker is invited')
  await choose(page, `Worker 0 in bucket ${id}`, 'Accept an invitation')
  await confirm(page, {}, 'You run the bucket now')
  await expect(item(page, `Bucket ${id}`)).toContainText('No address yet')
})
