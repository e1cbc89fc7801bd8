import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import AxeBuilder from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { anonymous } from '#server/testing/operator.ts'
import { confirm } from './forum-steps.ts'
import { test } from './network.ts'
import { accountMenu, DEMO, signIn, unique, videoPath } from './steps.ts'

const TITLE = 'A calm morning tide'
const ADDRESS = 'j4W7rVcUCxi2crhhjRq46fNDRbVHTjJrz6bKxZwehEMQxZeSf'

const secretFile = ({ folder }) => join(folder, 'operator-secret')
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })

async function openTab(page: Page, name: string) {
  await page.getByRole('navigation', { name: 'Operator' }).getByRole('link', { name }).click()
  await expect(page.getByRole('link', { name, exact: true })).toHaveAttribute('aria-current', 'page')
}

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze()
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([])
}

/** The app's server trusts the gateway's last answer for a moment. */
const configOf = async (origin: string) => (await fetch(`${origin}/config.json`)).json()

// Other files share the network, so it is put back however a test ends.
test.afterEach(async ({ network }) => {
  const { browser } = await anonymous(`${network.url}/gateway`, readFileSync(secretFile(network), 'utf8').trim())
  const ask = async (query: string) => (await browser.postJson('/graphql', { query })).body.data
  const { videos, holders } = await ask(
    '{ videos(where: { isExcluded_eq: true }) { id } holders: permissionHolders { id permissions } }',
  )
  await ask(`mutation {
    restoreContent(type: Video, ids: ${JSON.stringify(videos.map(({ id }) => id))}) { __typename }
    ${holders.map(({ id, permissions }, i) => `r${i}: revokePermission(userId: "${id}", permissions: [${permissions}]) { __typename }`)}
    setKillSwitch(isKilled: false) { isKilled }
    setAppLook { name }
    unsetVideoHero
  }`)
  await expect.poll(() => configOf(network.url)).toMatchObject({ isKilled: false, look: { name: null } })
})

async function enter(page: Page, network) {
  await page.getByLabel('Choose that file').setInputFiles(secretFile(network))
  await expect(page.getByText('Up to date').or(page.getByText('behind the network'))).toBeVisible()
}

test('the operator hides a video, lets a member restore it, and finds both in the log', async ({
  newBrowser,
  network,
}) => {
  const [page, path, reason] = [await newBrowser('/operator'), await videoPath(network.url, TITLE), unique('Reason')]
  await page.getByLabel('Or paste the secret').fill('a guess')
  await button(page, 'Sign in as the operator').click()
  await expect(page.getByRole('alert')).toHaveText('That is not this gateway’s operator secret.')
  await enter(page, network)
  await expect(page.getByRole('slider', { name: 'Sign-ups by day' })).toBeVisible()
  await expectAccessible(page)

  await openTab(page, 'Hidden')
  await button(page, 'Hide content').click()
  await confirm(page, 'Hide', { Links: network.url + path, Reason: reason })
  const visitor = await newBrowser(path)
  await expect(visitor.getByRole('heading', { name: 'This video is not available' })).toBeVisible()
  await page.getByRole('link', { name: TITLE }).click()
  await expect(page.getByText(`The operator of this site has hidden it here. ${reason}`)).toBeVisible()
  await expect
    .poll(() => page.locator('video').evaluate((video: HTMLVideoElement) => video.readyState))
    .toBeGreaterThan(2)

  await page.goto('/operator/permissions')
  await button(page, 'Give permissions').click()
  await page.getByLabel('Restore content').check()
  await confirm(page, 'Save', { 'Member’s handle': 'demo-content-lead' })

  await signIn(visitor, DEMO['content-lead'])
  await accountMenu(visitor).click()
  await visitor.getByRole('menuitem', { name: 'Operator' }).click()
  await expect(visitor.getByRole('navigation', { name: 'Operator' }).getByRole('link')).toHaveText([
    'Hidden',
    'Featured',
  ])
  await button(visitor, `Restore ${TITLE}`).click()
  await expect(visitor.getByRole('link', { name: TITLE })).toBeHidden()
  await openTab(visitor, 'Featured')
  await button(visitor, 'Choose a video').click()
  await visitor.getByLabel('Find by title or link').fill(path)
  await expect(visitor.getByRole('dialog').getByRole('option')).toHaveText([new RegExp(TITLE)])
  await confirm(visitor, 'Feature it', { Headline: reason })
  await visitor.goto('/')
  await expect(visitor.getByRole('region', { name: 'Featured' })).toContainText(reason)

  await openTab(page, 'Log')
  const entries = page.getByRole('main').getByRole('listitem')
  await expect(entries.nth(1)).toContainText(/Restored video \d+demo-content-lead/)
  await expect(entries.nth(3)).toContainText(`${reason}The operator`)
})

test('the operator writes a program’s rule, dresses the site and closes it', async ({ newBrowser, network }) => {
  const page = await newBrowser('/operator')
  await enter(page, network)

  await openTab(page, 'Programs')
  await button(page, 'New rule').click()
  await page.getByLabel('Type').selectOption('DailyViews')
  await page.getByLabel('views', { exact: true }).check()
  await confirm(page, 'Save the rule', { Address: ADDRESS })
  await expect(page.getByRole('main').getByRole('listitem')).toHaveText(`DailyViews: Readviews${ADDRESS}`)
  await page.getByRole('button', { name: 'Delete the rule on DailyViews' }).click()
  await confirm(page, 'Delete the rule')
  await expect(page.getByText('No program has a rule')).toBeVisible()

  await openTab(page, 'Settings')
  await page.getByLabel('Name', { exact: true }).fill('Delta <&>')
  await page.getByLabel('Use a colour of your own').check()
  await page.getByLabel('Colour', { exact: true }).fill('#ffe000')
  await button(page, 'Save the look').click()
  await expect(page).toHaveTitle('Operator · Delta <&>')
  // Even yellow stays readable.
  await expectAccessible(page)

  await button(page, 'Close for maintenance').click()
  await confirm(page, 'Close the site')
  await expect.poll(() => configOf(network.url)).toMatchObject({ isKilled: true })
  expect(await (await fetch(network.url)).text()).toMatch(/<title>Delta &\S+;&\S+;&\S+;<\/title>/)
  const visitor = await newBrowser()
  await expect(visitor.getByText('Delta <&> is closed for maintenance')).toBeVisible()
  await button(page, 'Open the site').click()
  await expect.poll(() => configOf(network.url)).toMatchObject({ isKilled: false })
  await visitor.reload()
  await expect(visitor.getByRole('link', { name: 'Delta <&>' })).toBeVisible()

  await button(page, 'Leave').click()
  await expect(page.getByLabel('Or paste the secret')).toBeVisible()
})
