import { expect, type Page } from '@playwright/test'
import { Keyring } from '@polkadot/keyring'
import { cryptoWaitReady, randomAsU8a } from '@polkadot/util-crypto'
import { textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { JOY } from '#protocol/joy.ts'
import { connectChain } from '#server/service/chain.ts'
import { waitForIndex } from '#server/service/graphql.ts'
import { Browser, newKey, newMember } from '#server/testing/accounts.ts'
import { chainUrlOf } from './demo-folder.ts'
import { fill, press, signOut } from './account-steps.ts'
import { installExtension } from './extension.ts'
import { test } from './network.ts'
import { accountMenu, newcomer, signUp, submitSignIn, unique } from './steps.ts'

let chain: Awaited<ReturnType<typeof connectChain>>

test.beforeAll(async ({ network }) => {
  await cryptoWaitReady()
  chain = await connectChain(chainUrlOf(network.url))
})
test.afterAll(() => chain.close())

const row = (page: Page, text: string) => page.getByRole('listitem').filter({ hasText: text })

async function rename(page: Page) {
  await page.goto('/settings')
  await fill(page, { Name: unique('Name') })
  await press(page, 'Save profile')
  await expect(page.getByText('Your profile is saved.')).toBeVisible()
}

test('an extension’s accounts join for free, choose a membership, and sign in again', async ({
  network,
  newBrowser,
}) => {
  const [dee, second] = [newcomer(unique('dee')), newcomer(unique('second'))]
  const { key: veteran } = await newMember(new Browser(`${network.url}/gateway`))
  const accounts = { rootAccount: veteran.address, controllerAccount: veteran.address }
  const params = { ...accounts, handle: textToHex(second.handle), metadata: '0x', referrerId: null }
  const { block } = await chain.send(call('members.buyMembership', { params }), veteran)
  await waitForIndex(`${network.url}/gateway/graphql`, block.number)

  const page = await newBrowser('/signin/extension')
  await expect(page.getByRole('alert')).toContainText('No wallet extension answered.')
  const ledger = new Keyring({ type: 'ed25519' }).addFromSeed(randomAsU8a())
  const extension = await installExtension(page, { Fresh: newKey(), Veteran: veteran, Ledger: ledger })
  await page.reload()
  await expect(row(page, 'Ledger')).toContainText('cannot sign in')

  await press(row(page, 'Fresh'), 'Join')
  await fill(page, { Handle: dee.handle, 'E-mail': dee.email })
  await press(page, 'Create account')
  await expect(accountMenu(page, dee.handle)).toBeVisible()
  await rename(page)
  expect(extension.transactions).toBe(1)
  await signOut(page)

  await page.goto('/signin/extension')
  await press(row(page, 'Veteran'), 'Sign in')
  await page.getByLabel('Membership').selectOption(second.handle)
  await fill(page, { 'E-mail': dee.email })
  await press(page, 'Create account')
  await expect(page.getByRole('alert')).toContainText('already an account with this e-mail')
  await fill(page, { 'E-mail': second.email })
  await press(page, 'Create account')
  await expect(accountMenu(page, second.handle)).toBeVisible()
  await signOut(page)

  await page.goto('/signin/extension')
  extension.refuses = true
  await press(row(page, dee.handle), 'Sign in')
  await expect(row(page, dee.handle).getByRole('button', { name: 'Sign in' })).toBeVisible()
  await expect(page.getByRole('alert')).toHaveCount(0)
  extension.refuses = false
  await press(row(page, dee.handle), 'Sign in')
  await expect(accountMenu(page, dee.handle)).toBeVisible()
})

test('without a faucet, a membership is bought', async ({ network, newBrowser }) => {
  const [eve, key] = [newcomer(unique('eve')), newKey()]
  const page = await newBrowser('/signin')
  await page.route('**/config.json', async (route) =>
    route.fulfill({ json: { ...(await (await route.fetch()).json()), faucetUrl: undefined } }),
  )
  await installExtension(page, { Savings: key })
  await page.goto('/signup')
  await expect(page.getByText('This network gives no free memberships.')).toBeVisible()
  await page.getByRole('link', { name: 'Use an extension' }).click()
  await press(page, 'Join')
  await fill(page, { Handle: eve.handle, 'E-mail': eve.email })
  await press(page, 'Buy a membership')
  await expect(page.getByRole('alert')).toContainText(/JOY short.*Nothing was paid/)

  const { key: friend } = await newMember(new Browser(`${network.url}/gateway`))
  await chain.send(call('balances.transfer', { dest: key.address, value: 50n * JOY }), friend)
  await press(page, 'Buy a membership')
  await expect(accountMenu(page, eve.handle)).toBeVisible()
})

test('a member moves to an extension, also if the last step fails at first', async ({ newBrowser }) => {
  const [fay, key] = [newcomer(unique('fay')), newKey()]
  const page = await newBrowser('/signin')
  const extension = await installExtension(page, { Vault: key })
  await signUp(page, fay)
  await page.goto('/settings/security')
  await page.route('**/change-account', (route) => route.abort(), { times: 1 })
  await press(page, 'Move to an extension')
  await page.getByLabel('I have saved').check()
  await press(page, 'Move my membership')

  const prompt = page.getByRole('dialog', { name: 'Confirm with your password' })
  await expect(prompt.getByRole('listitem')).toHaveText([/^Hand your membership/, /^Send all the JOY/])
  await expect(prompt).toContainText(key.address)
  await fill(prompt, { Password: fay.password })
  await press(prompt, 'Confirm')
  await expect(page.getByRole('alert')).toContainText('Try again to finish.')
  await press(page, 'Move my membership')
  await expect(page.getByText('is in test-wallet')).toBeVisible()

  await rename(page)
  expect(extension.transactions).toBe(1)
  await signOut(page)
  await submitSignIn(page, fay)
  await expect(page.getByRole('alert')).toContainText('do not match an account')
})
