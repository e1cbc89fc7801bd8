/** Looks at pages as a person would, and notes what is broken. */
import type { Browser, Page } from '@playwright/test'
import type { DemoAccount } from '#protocol/config.ts'

const PATIENCE_MS = 60_000

export interface Walker {
  page: Page
  /** Moves within the app, as a link does, and waits until the page has all its data. */
  open: (address: string) => Promise<void>
  /** Opens each address. Resolves with those that the app says it does not have. */
  walk: (addresses: string[]) => Promise<string[]>
}

/**
 * Runs in the page. It comes by way of an unknown address, so it has arrived when that page's heading has gone. It has
 * its data when no operation is under way and no skeleton shows. This is text, because a loader may add helpers to a
 * function that the page lacks.
 */
const LOOK_AT = `
  let underWay = 0
  const send = fetch
  window.fetch = (url, init) => {
    if (!String(url).endsWith('/graphql')) return send(url, init)
    underWay++
    return send(url, init).finally(() => underWay--)
  }
  const heading = () => document.querySelector('h1')
  async function goTo(address, isThere) {
    history.pushState({ key: address, idx: history.state.idx + 1 }, '', address)
    dispatchEvent(new PopStateEvent('popstate'))
    for (const start = performance.now(); performance.now() - start < ${PATIENCE_MS}; ) {
      await new Promise((resolve) => setTimeout(resolve, 15))
      if (isThere()) return true
    }
  }
  window.lookAt = async (address) => {
    const last = heading()
    await goTo('/nowhere', () => heading() !== last && heading()?.textContent === 'Not found')
    const nowhere = heading()
    let calm = 0
    const isLoaded = await goTo(address, () => {
      const isBusy = nowhere?.isConnected || underWay || document.querySelector('[role=status][aria-label=Loading]')
      return (calm = isBusy ? 0 : calm + 1) === 3
    })
    const texts = (selector) => [...document.querySelectorAll(selector)].map((element) => element.textContent)
    return {
      isStuck: !isLoaded,
      isAbsent: texts('h1')[0] === 'Not found',
      errors: [...texts('[role=alert]'), ...texts('h2').filter((text) => text === 'This page could not be shown')],
      links: [...document.querySelectorAll('a[href^="/"]')].map((link) => link.pathname),
    }
  }`

interface Sight {
  isStuck: boolean
  isAbsent: boolean
  errors: string[]
  links: string[]
}

/** This browser has none. */
const isAboutExtension = (error: string): boolean => error.startsWith('No wallet extension')

export async function startWalker(
  browser: Browser,
  origin: string,
  account: DemoAccount | null,
  problems: Set<string>,
): Promise<Walker> {
  const who = account?.role ?? 'Visitor'
  // The window is tall, so that what loads on coming into sight does load.
  const page = await browser.newPage({
    baseURL: origin,
    reducedMotion: 'reduce',
    viewport: { width: 820, height: 1600 },
  })
  page.setDefaultTimeout(PATIENCE_MS)
  const note = (problem: string): unknown => problems.add(`${who} at ${new URL(page.url()).pathname}: ${problem}`)
  const visit = (address: string): Promise<Sight> => page.evaluate(`lookAt(${JSON.stringify(address)})`)
  page.on('pageerror', ({ message }) => note(message))
  await page.addInitScript(`{${LOOK_AT}}`)

  await page.goto('/signin')
  if (account) {
    await page.getByLabel('E-mail', { exact: true }).fill(account.email)
    await page.getByLabel('Password', { exact: true }).fill(account.password)
    await page.getByRole('button', { name: 'Sign in', exact: true }).click()
    await page.getByRole('button', { name: /^Account: / }).waitFor()
  }
  await page.getByRole('heading', { level: 1 }).waitFor()

  return {
    page,
    open: async (address) => void (await visit(address)),
    async walk(addresses) {
      const [absent, linkedFrom] = [[] as string[], new Map<string, string>()]
      for (const address of addresses) {
        const { isStuck, isAbsent, errors, links } = await visit(address)
        if (isStuck) note('it does not finish loading')
        for (const error of errors) if (!isAboutExtension(error)) note(`it shows “${error}”`)
        if (isAbsent) absent.push(address)
        for (const link of links) linkedFrom.set(link, address)
      }
      for (const address of absent.filter((one) => linkedFrom.has(one)))
        problems.add(`${who} at ${linkedFrom.get(address)}: a link leads to ${address}, which is absent`)
      return absent
    },
  }
}
