import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from '@playwright/test'
import { cryptoWaitReady, mnemonicToEntropy, mnemonicToMiniSecret } from '@polkadot/util-crypto'
import { lettersTo, tokenIn } from '#server/testing/accounts.ts'
import { registerAsAtlas } from '#server/testing/atlas.ts'
import { fill, prepareWorkers, press, signOut, submitDialog } from './account-steps.ts'
import { test } from './network.ts'
import { accountMenu, DEMO, newcomer, signIn, signUp, submitSignIn, submitSignUp, unique } from './steps.ts'

const { cases } = JSON.parse(readFileSync(new URL('../protocol/fixtures/wallet.json', import.meta.url), 'utf8'))
const NEW_PASSWORD = 'quiet lantern orbit 42'

const shiftClock = (minutes: number) => `{ const now = Date.now; Date.now = () => now() + ${minutes * 60_000} }`

test.beforeAll(cryptoWaitReady)

test('a newcomer saves the phrase, which no storage holds, and later sets a new password with it', async ({
  newBrowser,
}) => {
  const ann = newcomer(unique('ann'))
  const page = await newBrowser('/signup?next=/forum')
  await fill(page, { 'E-mail': ann.email, Password: 'password1234', Handle: 'no spaces' })
  await expect(page.getByText('Too easy to guess', { exact: true })).toBeVisible()
  await expect(page.getByText('without spaces')).toBeVisible()
  await fill(page, { Handle: ann.handle })
  await expect(page.getByText(`${ann.handle} is free.`)).toBeVisible()
  await press(page, 'Create account')
  await expect(page.getByRole('alert')).toContainText('too easy to guess')
  await fill(page, { Password: ann.password })
  await press(page, 'Create account')

  await press(page, 'Show my phrase')
  const shown = page.getByRole('list', { name: 'Recovery phrase' }).getByRole('listitem')
  await expect(shown).toHaveCount(12)
  const words = await shown.allTextContents()
  await press(page, 'I have written them down')
  await expect(shown).toHaveCount(0)
  await press(page, 'Check')
  await expect(page.getByText('That is not this word')).toHaveCount(3)
  for (const label of await page.getByText(/^Word \d+$/).allTextContents())
    await fill(page, { [label]: words[Number(label.slice(5)) - 1] })
  await press(page, 'Check')
  await expect(page).toHaveURL('/forum')

  const stored = JSON.stringify(await page.context().storageState({ indexedDB: true }))
  const phrase = words.join(' ')
  expect(stored).toContain('encryptedSeed')
  for (const secret of [mnemonicToEntropy(phrase), mnemonicToMiniSecret(phrase)])
    for (const encoding of ['hex', 'base64'] as const)
      expect(stored).not.toContain(Buffer.from(secret).toString(encoding))
  for (const secret of [phrase, ann.password]) expect(stored).not.toContain(secret)

  await test.step('signing out locks every tab', async () => {
    const second = await page.context().newPage()
    await second.goto('/')
    await signOut(second)
    await expect(accountMenu(page)).toBeHidden()
    await expect.poll(() => page.workers().length).toBe(0)
    expect(JSON.stringify(await page.context().storageState({ indexedDB: true }))).not.toContain('encryptedSeed')
    await second.close()
  })

  await page.goto('/signup')
  await fill(page, { Handle: ann.handle })
  await expect(page.getByText(`${ann.handle} is taken.`)).toBeVisible()

  await page.getByRole('link', { name: 'I have an account' }).click()
  await expect(page.getByRole('link', { name: 'Forgot your password?' })).toBeVisible()
  await page.getByRole('link', { name: 'Forgot your password?' }).click()
  await fill(page, { 'Recovery phrase': words.with(4, 'netwrok').join(' ') })
  await press(page, 'Continue')
  await expect(page.getByRole('alert')).toContainText('Word 5, “netwrok”')
  await fill(page, { 'Recovery phrase': `${words.with(0, words[0].toUpperCase()).join('  ')}\n` })
  await press(page, 'Continue')
  await expect(page.getByText(ann.handle, { exact: true })).toBeVisible()
  await fill(page, { 'New password': NEW_PASSWORD })
  await press(page, 'Set password')
  await expect(accountMenu(page, ann.handle)).toBeVisible()
  await signIn(await newBrowser('/signin'), { ...ann, password: NEW_PASSWORD })
})

test('an interrupted sign-up finishes with one membership, and is reminded until it has a backup file', async ({
  newBrowser,
}) => {
  const bea = newcomer(unique('bea'))
  const page = await newBrowser('/signin')
  await prepareWorkers(page, shiftClock(10))
  await page.route('**/graphql', (route) =>
    route.request().postData().includes('controllerAccount_in')
      ? route.fulfill({ json: { data: { memberships: [] } } })
      : route.fallback(),
  )
  const gift = page.waitForResponse('**/register')
  await submitSignUp(page, bea)
  const { memberId } = await (await gift).json()
  await expect(page.getByRole('button', { name: 'Creating your membership…' })).toBeVisible()

  await page.reload()
  await page.unroute('**/graphql')
  await expect(page.getByText(`You began to sign up as ${bea.handle}.`)).toBeVisible()
  await expect(page.getByLabel('E-mail')).toHaveValue(bea.email)
  await fill(page, { Password: bea.password })
  await press(page, 'Create account')
  await expect(page.getByText('Only you hold the key')).toBeVisible()
  await press(page, 'Do this later')
  expect(await page.evaluate(() => JSON.parse(localStorage['tributary.session']).state.member.id)).toBe(
    String(memberId),
  )

  await page.reload()
  await expect(page.getByText('Your account has no backup yet.')).toBeVisible()
  await page.getByRole('link', { name: 'Back up' }).click()
  await expect(page.getByText('Not saved yet')).toBeVisible()
  const download = page.waitForEvent('download')
  await submitDialog(
    page,
    'Download a backup',
    { 'Your password': bea.password, 'Password for the file': NEW_PASSWORD },
    'Download',
  )
  const file = await (await download).path()
  await expect(page.getByText('Not saved yet')).toBeHidden()

  const other = await newBrowser('/forgot-password?from=file')
  await other.getByLabel('Choose your backup file').setInputFiles(file)
  await fill(other, { 'Password of the file': bea.password })
  await press(other, 'Continue')
  await expect(other.getByRole('alert')).toHaveText('That password does not open this file.')
  await fill(other, { 'Password of the file': NEW_PASSWORD })
  await press(other, 'Continue')
  await fill(other, { 'New password': NEW_PASSWORD })
  await press(other, 'Set password')
  await expect(accountMenu(other, bea.handle)).toBeVisible()
})

test('an account that Atlas made signs in, with a slow clock and no WebAssembly', async ({ network, newBrowser }) => {
  const vector = cases.find(({ email }) => email === 'Alice@Example.COM')
  const { handle } = await registerAsAtlas(`${network.url}/gateway`, vector)
  const page = await newBrowser('/signin')
  await prepareWorkers(page, `${shiftClock(-10)}; delete globalThis.WebAssembly`)
  await signIn(page, vector)
  await expect(accountMenu(page, handle)).toBeVisible()
  expect(await page.workers()[0].evaluate(() => typeof WebAssembly)).toBe('undefined')
})

test('blocked cookies are named as the cause', async ({ newBrowser }) => {
  const page = await newBrowser('/signin')
  await page.context().route('**/api/v1/login', async (route) => {
    const response = await route.fetch()
    await page.context().clearCookies()
    await route.fulfill({ status: response.status(), json: await response.json() })
  })
  await submitSignIn(page, DEMO.member)
  await expect(page.getByRole('alert')).toContainText('Your browser blocks this site’s cookie')
})

test('a member looks after the account, and deletes it', async ({ network, newBrowser }) => {
  const cy = newcomer(unique('cy'))
  const [page, phone] = [await newBrowser('/signin'), await newBrowser('/signin')]
  const outbox = join(network.folder, 'outbox')
  await signUp(page, cy)
  await signIn(phone, cy)

  await test.step('a form survives the end of its session', async () => {
    await phone.goto('/settings')
    await fill(phone, { Name: 'Cy Typed This' })
    await page.goto('/settings/security')
    await press(page, 'End session')
    await expect(page.getByRole('button', { name: 'End session' })).toBeHidden()

    const prompt = phone.getByRole('dialog', { name: 'Sign in again' })
    await press(phone, 'Save profile')
    await press(prompt, 'Cancel')
    await expect(phone.getByRole('alert')).toHaveCount(0)
    await expect(phone.getByLabel('Name', { exact: true })).toHaveValue('Cy Typed This')
    await press(phone, 'Save profile')
    await fill(prompt, { Password: cy.password })
    await press(prompt, 'Continue')
    await expect(phone.getByText('Your profile is saved.')).toBeVisible()
  })

  await test.step('a new password signs the other browser out', async () => {
    const dialog = await submitDialog(
      page,
      'Change password',
      { 'Current password': 'a guess', 'New password': NEW_PASSWORD },
      'Save',
    )
    await expect(dialog.getByRole('alert')).toHaveText('That is not your password.')
    await fill(dialog, { 'Current password': cy.password })
    await press(dialog, 'Save')
    await expect(dialog).toBeHidden()
    await phone.reload()
    await expect(phone.getByText('Sign in to change your settings.')).toBeVisible()
  })

  const changed = { email: `new-${cy.email}`, password: NEW_PASSWORD }
  await test.step('a new e-mail is confirmed by its own link', async () => {
    await expect(
      await submitDialog(page, 'Change e-mail', { 'New e-mail': changed.email, Password: NEW_PASSWORD }, 'Save'),
    ).toBeHidden()
    const linkTo = (email) => `/confirm-email?${new URLSearchParams({ token: tokenIn(lettersTo(outbox, email)[0]) })}`
    await phone.goto(linkTo(cy.email))
    await expect(phone.getByRole('heading', { name: 'This link does not work' })).toBeVisible()
    await phone.goto(linkTo(changed.email))
    await expect(phone.getByRole('heading', { name: 'Your e-mail is confirmed' })).toBeVisible()
    await page.reload()
    await expect(page.getByText('Confirmed', { exact: true })).toBeVisible()
  })

  const phrase = await submitDialog(page, 'Show the phrase', { Password: NEW_PASSWORD }, 'Continue')
  await expect(phrase.getByRole('listitem')).toHaveCount(12)
  await press(phrase, 'Close')

  const download = page.waitForEvent('download')
  await press(page, 'Download my data')
  expect(readFileSync(await (await download).path(), 'utf8')).toContain(changed.email)

  const dialog = await submitDialog(page, 'Delete my account', { Password: NEW_PASSWORD }, 'Delete for good')
  await expect(dialog).toContainText('Tick this to go on.')
  await dialog.getByRole('checkbox').check()
  await press(dialog, 'Delete for good')
  await expect(page.getByText('Your account is deleted.')).toBeVisible()
  await submitSignIn(page, changed)
  await expect(page.getByRole('alert')).toContainText('do not match an account')
})
