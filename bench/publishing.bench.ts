/**
 * One 2 GB file, published through the production build in headless Chromium, on a local network. A short clip is
 * published first, so that the workers and the services are loaded.
 * - Hashing: from the file being chosen until the page has its hash, so probing and the thumbnail count too. The file
 *   has been read a moment before, so it comes from the system's cache and not from the disk.
 * - Memory: the peak of resident memory over what it was before, sampled five times a second, from choosing the file
 *   until the distributor has served its last byte. A tab's workers are in its process. All services share one.
 */
import { randomBytes } from 'node:crypto'
import { createReadStream } from 'node:fs'
import { appendFile, copyFile } from 'node:fs/promises'
import { join } from 'node:path'
import { finished } from 'node:stream/promises'
import type { Page } from '@playwright/test'
import { queryGraphql } from '#server/service/graphql.ts'
import { PACKAGE_ROOT } from '#server/service/package.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { timed, type Figure } from './figure.ts'
import { watchMemory } from './memory.ts'
import { onStage } from './stage.ts'

const [MB, FILE_MB, BLOCK_MB] = [1e6, 2000, 20]
const CLIP = join(PACKAGE_ROOT, 'mocks/demo/media/tide.webm')

/** The clip, and then a Matroska element of random filling, which players skip. */
async function writeLargeFile(): Promise<string> {
  const [path, header] = [join(scratchFolder(), 'large.webm'), Buffer.from('ec0100000000000000', 'hex')]
  const block = randomBytes(BLOCK_MB * MB)
  header.writeUInt32BE(FILE_MB * MB, 5)
  await copyFile(CLIP, path)
  await appendFile(path, header)
  for (let written = 0; written < FILE_MB; written += BLOCK_MB) await appendFile(path, block, { flush: true })
  return path
}

async function signIn(page: Page): Promise<void> {
  await page.goto('/signin?next=/studio/upload')
  await page.getByLabel('E-mail').fill('member@demo.test')
  await page.getByLabel('Password', { exact: true }).fill('Demo-Pass-1')
  await page.getByRole('button', { name: 'Sign in', exact: true }).click()
}

async function publish(page: Page, fileName: string): Promise<void> {
  await page.getByRole('button', { name: 'Publish' }).click()
  await page.getByRole('region', { name: fileName }).getByText('Your video is published.').waitFor()
}

/** The form asks whether the channel has the file already as soon as it knows the hash. */
async function chooseAndHash(page: Page, path: string): Promise<void> {
  const asked = page.waitForRequest((request) => request.postData()?.includes('ipfsHash_eq') ?? false)
  await page.getByLabel('Add more files').setInputFiles(path)
  await asked
}

async function download(origin: string): Promise<void> {
  const { videos } = await queryGraphql<{ videos: { media: { resolvedUrls: string[] } }[] }>(
    `${origin}/gateway/graphql`,
    '{ videos(where: { title_eq: "large" }) { media { resolvedUrls } } }',
  )
  let bytes = 0
  for await (const chunk of (await fetch(videos[0]!.media.resolvedUrls[0]!)).body!) bytes += chunk.length
  if (bytes < FILE_MB * MB) throw new Error(`The distributor served only ${bytes} bytes`)
}

export default async function measure(): Promise<Figure[]> {
  const path = await writeLargeFile()
  return onStage(async (browser, network) => {
    const page = await browser.newPage({ baseURL: network.url })
    page.setDefaultTimeout(180_000)
    await signIn(page)
    await page.getByLabel('Choose a video file').setInputFiles(CLIP)
    await publish(page, 'tide.webm')

    await finished(createReadStream(path, { highWaterMark: MB }).resume())

    const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo')
    const pidsOf = (isTab: boolean): number[] =>
      processInfo.filter(({ type }) => (type === 'renderer') === isTab).map(({ id }) => id)
    const [tab, rest, services] = await Promise.all([
      watchMemory(pidsOf(true)),
      watchMemory(pidsOf(false)),
      watchMemory([network.pid!]),
    ])
    const hashingMs = await timed(() => chooseAndHash(page, path))
    const publishingMs = await timed(() => publish(page, 'large.webm'))
    await download(network.url)
    return [
      { name: 'Hashing in the browser', value: (FILE_MB * 1000) / hashingMs, unit: 'MB/s', atLeast: 400 },
      { name: 'From Publish to playable, 2 GB on loopback', value: publishingMs / 1000, unit: 's' },
      { name: 'Memory that 2 GB adds to the tab', value: tab().growth, unit: 'MB', atMost: 200 },
      { name: 'Memory that 2 GB adds to the rest of the browser', value: rest().growth, unit: 'MB' },
      { name: 'Memory that 2 GB adds to all services together', value: services().growth, unit: 'MB', atMost: 200 },
    ]
  })
}
