import { chromium, type Browser } from '@playwright/test'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { findChromium } from '../scripts/chromium.js'

export type Network = Awaited<ReturnType<typeof launchUntilReady>>

export const startDemo = (folder = scratchFolder()): Promise<Network> =>
  launchUntilReady(['start', '--port', '0', '--data', folder])

/** Runs the work with headless Chromium and a local network, and then ends both. */
export async function onStage<T>(
  work: (browser: Browser, network: Network) => Promise<T>,
  folder?: string,
): Promise<T> {
  const network = await startDemo(folder)
  const browser = await chromium.launch({ executablePath: findChromium() })
  try {
    return await work(browser, network)
  } finally {
    await browser.close()
    await network.stop()
  }
}
