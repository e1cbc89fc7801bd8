/** Opens every route of the demo as each kind of user, saves screenshots, and fails on what a machine can see is wrong. */
import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import type { Page } from '@playwright/test'
import { program } from 'commander'
import { DEMO_SIGN_INS } from '#mocks/demo/people.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { onStage } from '../../bench/stage.ts'
import { makeAwkward, withoutPrefixes } from './awkward.ts'
import { navigatorOf } from './navigation.ts'
import { photograph, WIDE } from './photograph.ts'
import { routeOf, ROUTES, STARTS } from './routes.ts'

interface Options {
  out: string
  data: string
  as?: string[]
  awkward?: boolean
}

const command = program
  .name('npm run tour --')
  .argument('[paths...]', 'only the routes under these')
  .option('--out <folder>', 'where the screenshots go', 'test-results/tour')
  .option('--data <folder>', 'a local network to use, in place of a new demo', scratchFolder())
  .option('--as <users...>', 'only these users, such as visitor, member or operator')
  .option('--awkward', 'puts long words, right-to-left text and emoji in all that members wrote; leaves axe out')
  .addHelpText('after', '\nExample:\n  npm run tour -- /forum --as visitor forum-lead')
  .parse()
const [only, options] = [command.args, command.opts<Options>()]

const SIGN_INS: Record<string, (page: Page) => Promise<void>> = {
  visitor: async () => {},
  ...Object.fromEntries(
    DEMO_SIGN_INS.map(({ email, password }) => [
      email.split('@')[0]!,
      async (page: Page) => {
        await page.goto('/signin')
        await page.getByLabel('E-mail').fill(email)
        await page.getByLabel('Password', { exact: true }).fill(password)
        await page.keyboard.press('Enter')
        await page.getByRole('button', { name: 'Account: ' }).waitFor()
      },
    ]),
  ),
  async operator(page) {
    await page.goto('/operator')
    await page.getByLabel('Choose that file').setInputFiles(join(options.data, 'operator-secret'))
    await page.getByRole('button', { name: 'Leave' }).waitFor()
  },
}

const isWanted = (path: string): boolean => !only.length || only.some((start) => path.startsWith(start))

/** One page of each route. Links fill in the routes that have parameters, also for the users who come later. */
const paths = new Map([...STARTS, ...only].map((path) => [routeOf(path), path]))
const seen = new Set<string>()
let [pages, faults] = [0, 0]

function report(where: string, fault: string): void {
  faults++
  console.log(`${where}: ${fault}`)
}

async function walk(page: Page, user: string): Promise<void> {
  page.on('pageerror', ({ message }) => report(`${user} at ${page.url()}`, message))
  const open = navigatorOf(page)
  await page.goto('/nowhere', { waitUntil: 'networkidle' })
  for (const [route, path] of paths) {
    if (!isWanted(path)) continue
    if (!(await open(path))) report(`${user} at ${path}`, 'still loading')
    await page.evaluate(() => document.querySelector('video')?.pause())
    const links = await page.locator('a[href^="/"]').evaluateAll((all) => all.map((a) => a.getAttribute('href')!))
    for (const link of links.map(withoutPrefixes)) if (!paths.has(routeOf(link))) paths.set(routeOf(link), link)

    if (routeOf(new URL(page.url()).pathname) !== route) continue
    // A page is left out if it offers what it offered to an earlier user, or reads just as another does.
    const offers = await page.locator('main :is(h1, h2, button, label, [role=status])').allInnerTexts()
    const looks = [[route, ...offers].join(), (await page.locator('main').allInnerTexts()).join()]
    if (looks.some((look) => seen.has(look))) continue
    for (const look of looks) seen.add(look)
    pages++
    const name = `${route.match(/[\w-]+/g)?.join('-') ?? (route === '/' ? 'home' : 'not-found')}.${user}`
    for (const fault of await photograph(page, join(options.out, name), !options.awkward)) report(name, fault)
  }
}

const users = options.as ?? Object.keys(SIGN_INS)
const unknown = users.find((user) => !(user in SIGN_INS))
if (unknown) command.error(`There is no user “${unknown}”. Choose from ${Object.keys(SIGN_INS).join(', ')}.`)

mkdirSync(options.out, { recursive: true })
await onStage(async (browser, { url: baseURL }) => {
  for (const user of users) {
    const context = await browser.newContext({
      baseURL,
      viewport: WIDE,
      reducedMotion: 'reduce',
      serviceWorkers: 'block',
    })
    const page = await context.newPage()
    await SIGN_INS[user]!(page)
    if (options.awkward) await makeAwkward(context)
    await walk(page, user)
    await context.close()
  }
}, options.data)

for (const route of ROUTES) if (isWanted(route) && !paths.has(route)) console.log(`No link led to ${route}.`)
console.log(`${pages} pages are in ${options.out}. Faults: ${faults}.`)
process.exit(faults ? 1 : 0)
