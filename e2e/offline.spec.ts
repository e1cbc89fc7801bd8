import { expect, type Page } from '@playwright/test'
import { test } from './network.ts'
import { accountMenu, BLANK, DEMO, newVideos, signIn, visit } from './steps.ts'

const follow = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name }).click()

test.describe('with the service worker', () => {
  test.use({ contextOptions: { serviceWorkers: 'allow' } })

  test('a member’s tab outlives a deployment, and the app and its drafts open offline', async ({ newBrowser }) => {
    const page = await newBrowser(BLANK)
    await signIn(page, DEMO.member)
    await visit(page, '/forum/new')
    await page.getByLabel('Title').fill('Written on the train')
    const missing = () =>
      page.evaluate(async () => {
        const [name] = await caches.keys()
        const kept = (await (await caches.open(name ?? 'none')).keys()).map(({ url }) => new URL(url).pathname)
        const list = kept.find((path) => path.startsWith('/assets/files-'))
        return list && (await (await fetch(list)).json()).filter((path) => !kept.includes(path))
      })
    await expect.poll(() => page.evaluate(() => Boolean(navigator.serviceWorker.controller))).toBe(true)
    await expect.poll(missing, { timeout: 90_000 }).toEqual([])
    const session = await page.context().newCDPSession(page)
    expect((await session.send('Page.getAppManifest')).errors).toEqual([])

    await page.context().route('**/assets/*.{js,css}', (route) => route.fulfill({ status: 404 }))
    const tab = await page.evaluateHandle(() => document)
    await follow(page, 'Hiring')
    await expect(page.getByRole('heading', { level: 1, name: 'Hiring' })).toBeVisible()
    expect(await tab.evaluate((loaded) => loaded === document)).toBe(true)

    await page.context().route('**', (route) => route.abort('internetdisconnected'))
    await page.context().setOffline(true)
    await page.goto('/')
    await expect(page.getByRole('alert')).toBeVisible()
    await accountMenu(page).click()
    await page.getByRole('menuitem', { name: 'Drafts' }).click()
    await expect(page.getByLabel('Title')).toHaveValue('Written on the train')
    await page.getByLabel('Title').fill('Finished in a tunnel')
    await page.reload()
    await expect(page.getByLabel('Title')).toHaveValue('Finished in a tunnel')
  })
})

test('a visitor gets by with blocked storage, a translated page, a deployment and a lost connection', async ({
  newBrowser,
}) => {
  const page = await newBrowser(BLANK)
  await page.addInitScript(() => {
    const refuse = () => {
      throw new DOMException('Access is denied for this document.', 'SecurityError')
    }
    for (const name of ['localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get: refuse })
    indexedDB.open = refuse
  })
  await page.goto('/')
  await newVideos(page).getByRole('link').first().click()
  await expect(page.getByRole('region', { name: 'About this video' })).toBeVisible()

  // As Chrome's translation does it.
  await page.evaluate(() => {
    const [walker, texts] = [document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT), []]
    while (walker.nextNode()) texts.push(walker.currentNode)
    for (const text of texts)
      text.replaceWith(Object.assign(document.createElement('font'), { textContent: text.data }))
  })
  await page.getByRole('button', { name: 'Share' }).click()
  await page.getByRole('dialog').press('Escape')
  await expect(page.getByRole('button', { name: 'Share' })).toBeFocused()
  await follow(page, 'Home')
  await expect(newVideos(page).first()).toBeVisible()
  await expect(page.getByRole('main')).toBeFocused()

  await page.route('**/assets/forum-*.js', (route) => route.fulfill({ status: 404 }), { times: 1 })
  await follow(page, 'Forum')
  await expect(page.getByRole('heading', { level: 1, name: 'Forum' })).toBeVisible()

  await page.context().setOffline(true)
  await expect(page.getByText('This device has no connection')).toBeVisible()
  await page.context().setOffline(false)
  await expect(page.getByText('This device has no connection')).toBeHidden()
})
