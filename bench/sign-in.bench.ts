/**
 * Signing in and signing, in Chromium, on the production build and a new local network.
 *
 * Each round opens /signin in a fresh profile, types the demo member's e-mail and password at 30 ms a key, and presses
 * Enter. The page times from that key to the account menu being in the document. The member then saves a new name,
 * which is signed in the wallet and sent. The browser reports each main-thread task of 50 ms or more: for signing in,
 * from the focus of the first field to the menu; for signing, from Enter to the confirmation. 0 means none.
 */
import type { Page } from '@playwright/test'
import { DEMO_SIGN_INS } from '#mocks/demo/people.ts'
import { median, type Figure } from './figure.ts'
import { onStage } from './stage.ts'

const ROUNDS = 5
const KEY_MS = 30

interface Watched {
  /** From the last key. */
  elapsed: number
  longestTask: number
}

/** Watches the page during `act`, until an element appears whose label or text begins with `awaited`. */
async function watch(page: Page, awaited: string, act: () => Promise<void>): Promise<Watched> {
  const watching = await page.evaluateHandle((awaited) => {
    const tasks: PerformanceEntry[] = []
    const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()))
    observer.observe({ type: 'longtask' })
    let start = 0
    addEventListener('keydown', ({ timeStamp }) => (start = timeStamp), true)
    const result = new Promise<Watched>((resolve) =>
      new MutationObserver(() => {
        const candidates = [...document.querySelectorAll('header button, [role=status]')]
        if (!candidates.some((element) => (element.ariaLabel ?? element.textContent).startsWith(awaited))) return
        const elapsed = performance.now() - start
        // The task that is running now is reported only once it ends.
        setTimeout(() => {
          const durations = [...tasks, ...observer.takeRecords()].map(({ duration }) => duration)
          resolve({ elapsed, longestTask: Math.max(0, ...durations) })
        })
      }).observe(document.body, { childList: true, subtree: true }),
    )
    return { result }
  }, awaited)
  await act()
  return watching.evaluate(({ result }) => result)
}

async function round(page: Page, name: string): Promise<{ signIn: Watched; signing: Watched }> {
  const { email, password } = DEMO_SIGN_INS[0]!
  await page.goto('/signin?next=/settings', { waitUntil: 'networkidle' })
  // Playwright finds elements by running script in the page, so it finds none while the page is watched.
  const field = (await page.getByLabel('E-mail').boundingBox())!
  const signIn = await watch(page, 'Account: ', async () => {
    await page.mouse.click(field.x + field.width / 2, field.y + field.height / 2)
    await page.keyboard.type(email, { delay: KEY_MS })
    await page.keyboard.press('Tab')
    await page.keyboard.type(password, { delay: KEY_MS })
    await page.keyboard.press('Enter')
  })
  await page.getByLabel('Name', { exact: true }).fill(name)
  const signing = await watch(page, 'Your profile is saved', () => page.keyboard.press('Enter'))
  return { signIn, signing }
}

export default async function measure(): Promise<Figure[]> {
  const rounds: Awaited<ReturnType<typeof round>>[] = []
  await onStage(async (browser, network) => {
    for (let count = 1; count <= ROUNDS; count++) {
      const page = await browser.newPage({ baseURL: network.url })
      rounds.push(await round(page, `Round ${count}`))
      await page.close()
    }
  })

  const [signIns, signings] = [rounds.map(({ signIn }) => signIn), rounds.map(({ signing }) => signing)]
  const times = signIns.map(({ elapsed }) => elapsed)
  const longest = (all: Watched[]): number => Math.max(...all.map(({ longestTask }) => longestTask))
  return [
    { name: 'Enter to signed in, median', value: median(times), unit: 'ms', atMost: 1000 },
    { name: 'Enter to signed in, slowest', value: Math.max(...times), unit: 'ms' },
    { name: 'Longest main-thread task while signing in', value: longest(signIns), unit: 'ms', atMost: 50 },
    { name: 'Longest main-thread task while signing', value: longest(signings), unit: 'ms', atMost: 50 },
  ]
}
