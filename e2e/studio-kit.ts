/** Files to publish, and a look behind the screens. */
import { randomBytes } from 'node:crypto'
import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { expect, type Locator, type Page } from '@playwright/test'
import { accountsOf } from '#server/local/accounts.ts'
import { readManifest } from '#server/local/manifest.ts'
import { connectChain } from '#server/service/chain.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { chainUrlOf } from './demo-folder.ts'
import { CLIP } from './steps.ts'

export const PICTURE = CLIP.replace('.webm', '.webp')

export const fixture = (name: string) => fileURLToPath(new URL(`../workers/media/fixtures/${name}`, import.meta.url))

export const textFile = (name: string, content: string | Buffer) => ({
  name,
  mimeType: 'text/plain',
  buffer: Buffer.from(content),
})

/** A playable file like no other: the clip, and then a Matroska element of random filling, which players skip. */
export function paddedClip(name: string, megabytes: number) {
  const header = Buffer.from('ec0100000000000000', 'hex')
  header.writeUInt32BE(megabytes * 1e6, 5)
  const path = join(scratchFolder(), name)
  writeFileSync(path, Buffer.concat([readFileSync(CLIP), header, randomBytes(megabytes * 1e6)]))
  return path
}

export const button = (within: Page | Locator, name: string) => within.getByRole('button', { name, exact: true })

export const titleField = (page: Page) => page.getByLabel('Title', { exact: true })

export const chooseVideo = (page: Page, files) => page.getByLabel('Choose a video file').setInputFiles(files)

export const videoRow = (page: Page, title: string) => page.getByRole('listitem').filter({ hasText: title })

export async function cropInto(page: Page, group: string) {
  await page.getByRole('group', { name: group }).getByLabel('Choose a picture').setInputFiles(PICTURE)
  await button(page, 'Use this picture').click()
  await expect(page.getByRole('dialog')).toBeHidden()
}

/** The network's chain, and its own keys by name. */
export async function withChain(network, work) {
  const chain = await connectChain(chainUrlOf(network.url))
  const accounts = accountsOf((await readManifest(network.folder)).secret)
  await work(chain, async (name: string) => (await accounts(name)).key).finally(() => chain.close())
}

export async function ask(page: Page, query: string) {
  const { data, errors } = await (await page.request.post('/gateway/graphql', { data: { query } })).json()
  expect(errors).toBeUndefined()
  return data
}

export const videosTitled = async (page: Page, title: string, fields = 'id') =>
  (await ask(page, `{ videos(where: { title_eq: "${title}" }) { ${fields} } }`)).videos
