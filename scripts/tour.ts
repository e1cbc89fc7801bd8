/**
 * `npm run tour -- FOLDER [PATH…]` follows the demo's links as each kind of user, and saves one page of every route wide
 * and narrow, light and dark. It fails on anything that axe finds, on an uncaught error, and on a page wider than its
 * window. A page that looks the same as it did to an earlier user is left out. Paths narrow the tour to those below them.
 */
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { AxeBuilder } from '@axe-core/playwright'
import type { Page } from '@playwright/test'
import { DEMO_SIGN_INS } from '#mocks/demo/people.ts'
import { onStage } from '../bench/stage.ts'

const VIEWS = [
  { width: 1280, colorScheme: 'light', isChecked: true },
  { width: 1280, colorScheme: 'dark', isChecked: false },
  { width: 360, colorScheme: 'light', isChecked: false },
  { width: 360, colorScheme: 'dark', isChecked: true },
] as const

/** No link in a page leads to these. */
const STARTS = ['/', '/search?q=waves', '/settings', '/drafts', '/more', '/operator', '/embed/3', '/nowhere']

const [folder = 'test-results/tour', ...only] = process.argv.slice(2)
const [seen, faults] = [new Set<string>(), new Set<string>()]

const routeOf = (path: string): string =>
  path.replace(/[?#].*/, '').replace(/(?<=\/(member|group)\/)[^/]+|(?<=\/)[^/]*\d[^/]*/g, '_')

async function photograph(page: Page, name: string): Promise<void> {
  for (const { width, colorScheme, isChecked } of VIEWS) {
    await page.setViewportSize({ width, height: 800 })
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    await page.screenshot({ path: join(folder, `${name}-${width}-${colorScheme}.png`), fullPage: true })
    if (!isChecked) continue
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
      faults.add(`${name}: wider than ${width} px`)
    for (const { id, nodes } of (await new AxeBuilder({ page }).setLegacyMode().analyze()).violations)
      faults.add(`${name}: ${id} at ${nodes[0]?.html.slice(0, 160)}`)
  }
}

async function walk(page: Page, user: string): Promise<void> {
  const paths = new Map((only.length ? only : STARTS).map((path) => [routeOf(path), path]))
  page.on('pageerror', ({ message }) => faults.add(`${user} at ${page.url()}: ${message}`))
  for (const [route, path] of paths) {
    await page.setViewportSize({ width: VIEWS[0].width, height: 800 })
    await page.goto(path, { waitUntil: 'networkidle' })
    const { links, controls } = await page.evaluate(() => {
      document.querySelector('video')?.pause()
      const parts = document.querySelectorAll<HTMLElement>('main :is(h1, h2, button, label, [role=status])')
      return {
        links: [...document.querySelectorAll('a[href^="/"]:not([download])')].map((link) => link.getAttribute('href')!),
        controls: [...parts].map(({ innerText }) => innerText).join(),
      }
    })
    const isWanted = (link: string): boolean =>
      !link.startsWith('/feeds/') && (!only.length || only.some((start) => link.startsWith(start)))
    for (const link of links.filter(isWanted)) if (!paths.has(routeOf(link))) paths.set(routeOf(link), link)
    if (seen.has(route + controls)) continue
    seen.add(route + controls)
    await photograph(page, `${route.slice(1).replaceAll('/', '-') || 'home'}.${user}`)
  }
}

mkdirSync(folder, { recursive: true })
await onStage(async (browser, { url }) => {
  for (const account of [null, ...DEMO_SIGN_INS]) {
    const page = await (await browser.newContext({ baseURL: url, serviceWorkers: 'block' })).newPage()
    if (account) {
      await page.goto('/signin')
      await page.getByLabel('E-mail').fill(account.email)
      await page.getByLabel('Password', { exact: true }).fill(account.password)
      await page.keyboard.press('Enter')
      await page.getByRole('button', { name: 'Account: ' }).waitFor()
    }
    await walk(page, account?.email.split('@')[0] ?? 'visitor')
    await page.close()
  }
})
console.log([...faults, `${seen.size} pages are in ${folder}, with ${faults.size} faults.`].join('\n'))
process.exit(faults.size ? 1 : 0)
