import { fileURLToPath } from 'node:url'
import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { blake2AsHex } from '@polkadot/util-crypto'
import { toAddress } from '#protocol/address.ts'
import { connectChain } from '#server/service/chain.ts'
import { chainUrlOf } from './demo-folder.ts'
import { press } from './account-steps.ts'
import { test } from './network.ts'
import { accountMenu, newcomer, signUp, unique, visit } from './steps.ts'

const picture = (name: string) => fileURLToPath(new URL(`../mocks/demo/media/${name}.webp`, import.meta.url))
const someAddress = () => toAddress(crypto.getRandomValues(new Uint8Array(32)))

async function expectAccessible(page: Page) {
  expect((await new AxeBuilder({ page }).include('main').analyze()).violations.map(({ id }) => id)).toEqual([])
}

async function choosePicture(page: Page, name: string) {
  await page.getByLabel('Choose a picture').setInputFiles(picture(name))
  await press(page, 'Use this picture')
}

async function confirm(page: Page, { password }) {
  await page.getByRole('dialog').getByLabel('Password', { exact: true }).fill(password)
  await press(page, 'Confirm')
}

test('a member changes their handle, text and picture, and visitors see them', async ({ newBrowser, network }) => {
  const [page, handle] = [await newBrowser(), unique('renamed')]
  await signUp(page, newcomer(unique('plain')))
  await visit(page, '/settings')
  await page.getByLabel('Name', { exact: true }).fill('Zoë <b>')
  await page.getByLabel('About').fill('First line\nSecond line')
  for (const [wrong, reason] of [
    ['two words', 'without spaces'],
    ['demo-creator', 'is taken'],
  ]) {
    await page.getByLabel('Handle').fill(wrong)
    await press(page, 'Save profile')
    await expect(page.getByText(reason).first()).toBeVisible()
  }
  await page.getByLabel('Handle').fill(handle)
  await press(page, 'Save profile')
  await expect(accountMenu(page, handle)).toBeVisible()
  await expect(page.getByLabel('Handle')).toHaveValue(handle)

  await choosePicture(page, 'dawn')
  await expect(page.getByText(/Storage .* Deposit .* returned when you delete it/)).toBeVisible()
  await expectAccessible(page)
  await press(page, 'Save picture')
  const shown = accountMenu(page).locator('img')
  await expect(shown).toHaveJSProperty('naturalWidth', 256, { timeout: 60_000 })
  const first = await shown.getAttribute('src')

  await choosePicture(page, 'galaxy')
  await expect(page.getByText(/You get .* back/)).toBeVisible()
  await press(page, 'Save picture')
  await expect(shown).not.toHaveAttribute('src', first, { timeout: 60_000 })

  // The profile on chain keeps the address of the day, while the node may have moved since.
  const visitor = await newBrowser()
  let hasMoved = false
  await visitor.route('/gateway/graphql', async (route) => {
    const body = await (await route.fetch()).text()
    const moved = body.replaceAll(`"avatarUri":"${network.url}`, `"avatarUri":"${network.url}/former`)
    hasMoved ||= moved !== body
    await route.fulfill({ contentType: 'application/json', body: moved })
  })
  await visitor.goto(`/member/${handle}`)
  await expect(visitor.getByRole('heading', { level: 1 })).toHaveText('Zoë <b>')
  await expect(visitor.getByText('Second line')).toBeVisible()
  await expect(visitor.locator('main img')).toHaveJSProperty('naturalWidth', 256)
  await expect(visitor.getByText('Channels that this member creates')).toBeVisible()
  expect(hasMoved).toBe(true)
  await visitor.unrouteAll({ behavior: 'ignoreErrors' })

  await press(page, 'Remove')
  await press(page, 'Remove picture')
  await expect(page.getByText('Your picture is removed.')).toBeVisible()
  await expect(shown).toHaveCount(0)
})

test('a member sees their locks, sends JOY by handle and by address, and gives a membership', async ({
  newBrowser,
  network,
}) => {
  const [page, person, friend] = [await newBrowser(), newcomer(unique('payer')), unique('friend')]
  await signUp(page, person)
  await visit(page, '/settings/money')
  await expect(page.getByText('You have exactly 2,000 JOY')).toBeVisible()
  await expect(page.getByRole('listitem').filter({ hasText: 'Welcome gift' })).toContainText('cannot be sent to others')

  await page.getByLabel('Their handle').fill(friend)
  await page.getByLabel('Their address').fill(someAddress())
  await press(page, 'Buy their membership')
  await confirm(page, person)
  await expect(page.getByText(`${friend} is a member now`)).toBeVisible()

  const [to, amount] = [page.getByLabel('To', { exact: true }), page.getByLabel('Amount in JOY')]
  const own = await page.getByLabel('Your address').inputValue()
  for (const [recipient, joy, reason] of [
    [unique('nobody'), '1', 'No member has the handle'],
    [own.slice(0, -1) + (own.endsWith('a') ? 'b' : 'a'), '1', 'not a valid address'],
    [own, '1', 'your own account'],
    [someAddress(), '0,001', 'takes at least'],
    [friend, '600', 'Locked JOY, such as your welcome gift'],
  ]) {
    await to.fill(recipient)
    await amount.fill(joy)
    await press(page, 'Send')
    await expect(page.getByRole('alert')).toContainText(reason)
  }

  await amount.fill('1,500')
  await press(page, 'Send')
  await expect(page.getByText('can be read in two ways')).toBeVisible()
  await expectAccessible(page)
  await press(page, '1.5 JOY')
  await press(page, 'Send')
  await confirm(page, person)
  await expect(page.getByText(`You sent 1.5 JOY to ${friend}.`)).toBeVisible()

  const address = someAddress()
  await to.fill(address)
  await amount.fill('2,0000000001')
  await press(page, 'Send')
  await confirm(page, person)
  await expect(page.getByText(`You sent 2.0000000001 JOY to ${address}.`)).toBeVisible()
  const chain = await connectChain(chainUrlOf(network.url))
  const { controllerAccount } = await chain.read(
    'members.membershipById',
    await chain.read('members.memberIdByHandleHash', blake2AsHex(friend)),
  )
  const balances = await Promise.all(
    [controllerAccount, address].map(async (who) => (await chain.read('system.account', who)).data.free),
  )
  const welcome = await chain.read('members.initialInvitationBalance')
  await chain.close()
  expect(balances).toEqual([welcome + 15_000_000_000n, 20_000_000_001n])
})

test('a member’s page lists their channels, roles and posts', async ({ newBrowser }) => {
  const page = await newBrowser('/member/demo-forum-lead')
  const section = (name: string) => page.locator('section', { has: page.getByRole('heading', { name, exact: true }) })
  await expect(section('Roles').getByRole('listitem')).toContainText(['Forum lead'])
  await expect(section('Forum posts').getByRole('link').first()).toHaveAttribute('href', /^\/forum\/thread\/\d+/)
  await expectAccessible(page)
  await page.goto('/member/demo-creator')
  await expect(page.locator('main [data-initials]').first().locator('img')).not.toHaveJSProperty('naturalWidth', 0)
  await expect(section('Channels').getByRole('link').first()).toHaveAttribute('href', /^\/channel\/\d+$/)
  await page.goto(`/member/${unique('nobody')}`)
  await expect(page.getByText('There is no such member')).toBeVisible()
})
