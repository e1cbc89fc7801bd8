import { cpSync } from 'node:fs'
import { test as base, expect, type Page } from '@playwright/test'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { CHAIN_FLAGS } from './demo-folder.ts'

/** The production build on the real services, in a data folder of its own. */
export async function startNetwork(flags: string[] = [], folder = scratchFolder()) {
  const start = () => launchUntilReady(['start', '--port', '0', '--data', folder, ...flags])
  const network = {
    folder,
    ...(await start()),
    /** Stops as Ctrl-C does, and starts again on another port. */
    async restart() {
      const stopped = await network.stop()
      Object.assign(network, await start())
      return stopped
    },
  }
  return network
}

function copyOfDemo() {
  // An outside chain cannot be copied, and goes on from where the last network left it.
  if (process.env.E2E_CHAIN) return process.env.E2E_DEMO
  const folder = scratchFolder()
  if (process.env.E2E_DEMO) cpSync(process.env.E2E_DEMO, folder, { recursive: true })
  return folder
}

type Network = Awaited<ReturnType<typeof startNetwork>>

/** `newBrowser` opens a page with no cookies or storage. An uncaught error or a broken security policy in it fails the test. */
export const test = base.extend<
  { newBrowser: (path?: string, origin?: string) => Promise<Page> },
  { network: Network; networkName: string }
>({
  /** A worker's files share one network. One that counts or changes the demo's content names its own, by `test.use`. */
  networkName: ['shared', { scope: 'worker', option: true }],

  network: [
    async ({ networkName }, use, { parallelIndex }) => {
      // A folder that is kept between runs saves creating the demo each time.
      const kept = networkName === 'shared' || process.env.E2E_CHAIN ? process.env.E2E_DATA : undefined
      const network = await startNetwork(CHAIN_FLAGS, kept ? `${kept}/${parallelIndex}` : copyOfDemo())
      await use(network)
      await network.stop()
    },
    { scope: 'worker', timeout: 180_000 },
  ],

  async newBrowser({ browser, network }, use) {
    const [contexts, errors] = [[], []]
    await use(async (path = '/', origin = network.url) => {
      const context = await browser.newContext({ baseURL: origin })
      contexts.push(context)
      context.on('weberror', (event) => errors.push(event.error().message))
      context.on(
        'console',
        (message) => message.text().includes('Content Security Policy') && errors.push(message.text()),
      )
      const page = await context.newPage()
      await page.goto(path)
      return page
    })
    for (const context of contexts) await context.close()
    expect(errors).toEqual([])
  },
})
