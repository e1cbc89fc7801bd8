/** The transaction runner under faults. One member comments through a relay that the tests can spoil. */
import { expect, type BrowserContext, type Page } from '@playwright/test'
import { textToHex } from '#protocol/bytes.ts'
import { startRelay } from '#server/testing/relay.ts'
import { chainUrlOf } from './demo-folder.ts'
import { test } from './network.ts'
import { newcomer, signUp, unique } from './steps.ts'

test.describe.configure({ mode: 'serial' })

let [context, page, relay]: [BrowserContext?, Page?, Awaited<ReturnType<typeof startRelay>>?] = []

const PHRASE = 'legal winner thank year wave sausage worth useful legal winner thank yellow'

const commentOf = (text: string, tab = page) => tab.getByRole('listitem').filter({ hasText: text })
const arrived = (text: string, tab = page) => commentOf(text, tab).getByRole('button', { name: 'More for' })
const carries = ({ method, params }, text: string) =>
  method === 'author_submitExtrinsic' && params[0].includes(textToHex(text).slice(2))
/** How many different transactions with this text were ever submitted. */
const signedCount = (text: string) =>
  new Set(relay.requests.filter((request) => carries(request, text)).map(({ params }) => params[0])).size

async function send(text: string, tab = page) {
  await tab.getByLabel('Add a comment').fill(text)
  await tab.getByRole('button', { name: 'Comment', exact: true }).click()
  await expect(commentOf(text, tab)).toBeVisible()
}

test.beforeAll(async ({ browser, network }) => {
  relay = await startRelay(chainUrlOf(network.url))
  context = await browser.newContext({ baseURL: network.url })
  await context.route('/config.json', async (route) => {
    const response = await route.fetch()
    await route.fulfill({ response, json: { ...(await response.json()), chainUrl: relay.url } })
  })
  page = await context.newPage()
  await signUp(page, newcomer(unique('writer')))
  await page.goto('/video/3')
})

test.afterAll(async () => {
  await context.close()
  relay.close()
})

test('a recovery phrase in a comment is not sent, not even to be priced', async () => {
  await page.getByLabel('Add a comment').fill(PHRASE)
  await expect(page.getByText(/^Fee [\d.]+ JOY$/)).toBeVisible()
  await page.getByRole('button', { name: 'Comment', exact: true }).click()
  await expect(page.getByRole('alert')).toContainText('looks like a recovery phrase')
  await expect(page.getByLabel('Add a comment')).toHaveValue(PHRASE)
  expect(JSON.stringify(relay.requests)).not.toContain(textToHex('sausage').slice(2))
})

test('a like and comments from two tabs at once each land once', async () => {
  const other = await context.newPage()
  await other.goto(page.url())
  const texts = [unique('left'), unique('right')]
  await other.getByLabel('Add a comment').fill('…')
  await expect(other.getByText(/^Fee [\d.]+ JOY$/)).toBeVisible()
  const like = page.getByRole('button', { name: /^Like/ }).first()
  await Promise.all([like.click().then(() => send(texts[0])), send(texts[1], other)])
  await expect(arrived(texts[0])).toBeVisible()
  await expect(arrived(texts[1], other)).toBeVisible()
  await other.close()

  await page.reload()
  await expect(like).toHaveAttribute('aria-pressed', 'true')
  for (const text of texts) await expect(commentOf(text)).toHaveCount(1)
  expect(texts.map(signedCount)).toEqual([1, 1])
})

test('of three quick comments the refused one is marked, survives a reload, and can be sent again', async () => {
  const texts = [unique('first'), unique('second'), unique('third')]
  const heading = page.getByRole('heading', { name: /^\d+ comments?$/ })
  const before = parseInt(await heading.innerText())
  relay.intercept = (request) => carries(request, texts[1]) && { error: { code: 1016, message: 'Immediately Dropped' } }
  for (const text of texts) await send(text)
  await expect(arrived(texts[2])).toBeVisible()

  await page.reload()
  await expect(commentOf(texts[1])).toContainText('Not sent.')
  await expect(heading).toHaveText(`${before + 2} comments`)
  relay.intercept = () => {}
  await commentOf(texts[1]).getByRole('button', { name: 'Try again' }).click()
  await expect(arrived(texts[1])).toBeVisible()
  await expect(heading).toHaveText(`${before + 3} comments`)
})

test('a socket that is cut on submitting, and a reload after that, send nothing twice', async () => {
  const [text, next] = [unique('cut'), unique('next')]
  relay.intercept = (request) => {
    if (!carries(request, text)) return
    relay.intercept = () => {}
    relay.cut()
    return { result: null }
  }
  await send(text)
  await expect(commentOf(text)).toContainText('Reconnecting…')
  await page.reload()
  await expect(commentOf(text)).toContainText('Reconnecting…')

  relay.isDown = false
  await expect(arrived(text)).toBeVisible()
  await send(next)
  await expect(arrived(next)).toBeVisible()
  await expect(commentOf(text)).toHaveCount(1)
  expect(signedCount(text)).toBe(1)
})

test('while the index lags, a comment says that it is saved and the app stays usable', async () => {
  const text = unique('slow')
  await page.route('/gateway/graphql', (route) =>
    route.request().postData()?.includes('IndexedHeight')
      ? route.fulfill({ json: { data: { squidStatus: { height: 0 } } } })
      : route.fallback(),
  )
  await send(text)
  await expect(commentOf(text)).toContainText('Saved on the network')
  await expect(commentOf(text).getByRole('button')).toHaveCount(0)
  await expect(page.getByText('Do not send it again.')).toBeInViewport()
  await expect(page.getByLabel('Add a comment')).toBeEditable()

  await page.unroute('/gateway/graphql')
  await expect(arrived(text)).toBeVisible()
  await expect(page.getByText('Do not send it again.')).toBeHidden()
  expect(signedCount(text)).toBe(1)
})
