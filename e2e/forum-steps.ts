/** The forum's people, who act both in a browser and through another client, and what they do on its screens. */
import { randomBytes } from 'node:crypto'
import { expect, type Locator, type Page } from '@playwright/test'
import { blake2AsHex } from '@polkadot/util-crypto'
import { PEOPLE } from '#mocks/demo/people.ts'
import { sealEntropy } from '#protocol/wallet/cipher.ts'
import { accountsOf } from '#server/local/accounts.ts'
import { readManifest } from '#server/local/manifest.ts'
import { connectChain } from '#server/service/chain.ts'
import { waitForIndex } from '#server/service/graphql.ts'
import { Browser, signed } from '#server/testing/accounts.ts'
import { forumClient } from '#server/testing/forum-client.ts'
import { chainUrlOf } from './demo-folder.ts'
import { newcomer, unique } from './steps.ts'

export async function openForum({ url, folder }) {
  const chain = await connectChain(chainUrlOf(url))
  const gatewayUrl = `${url}/gateway`
  const settle = async () => waitForIndex(`${gatewayUrl}/graphql`, (await chain.finalised()).number)

  /** A member with an account, which saves signing up on screen. */
  async function newPerson(name: string) {
    const [person, browser] = [newcomer(unique(name)), new Browser(gatewayUrl)]
    const { key, entropy } = await accountsOf(randomBytes(16).toString('hex'))(name)
    const memberId = String((await browser.askFaucet({ account: key.address, handle: person.handle })).body.memberId)
    await settle()
    await browser.post('/anonymous-auth')
    const encryptionArtifacts = await sealEntropy(entropy, person)
    await browser.post(
      '/account',
      signed(key, { action: 'createAccount', email: person.email, memberId, encryptionArtifacts }),
    )
    return { ...person, ...forumClient(chain.api, key, memberId, settle) }
  }

  const { handle } = PEOPLE.forumLead
  const { key } = await accountsOf((await readManifest(folder)).secret)(handle)
  const lead = forumClient(
    chain.api,
    key,
    String(await chain.find('members.memberIdByHandleHash', blake2AsHex(handle))),
    settle,
  )
  return { chain, lead, newPerson }
}

export const postWith = (page: Page, text: string) =>
  page.getByRole('article', { name: /^Post \d+ by/ }).filter({ hasText: text })

export async function choose(page: Page, menu: Locator | string, item: string) {
  await (
    typeof menu === 'string'
      ? page.getByRole('button', { name: menu })
      : menu.getByRole('button', { name: 'Post actions' })
  ).click()
  await page.getByRole('menuitem', { name: item, exact: true }).click()
}

/** Fills in the open dialog, by label, and sends it. */
export async function confirm(page: Page, button: string, fields: Record<string, string> = {}) {
  const dialog = page.getByRole('dialog')
  for (const [label, text] of Object.entries(fields)) await dialog.getByLabel(label, { exact: true }).fill(text)
  await dialog.getByRole('button', { name: button, exact: true }).click()
  await expect(dialog).toBeHidden()
}

export async function expectMenu(page: Page, menu: Locator, items: string[]) {
  await menu.click()
  await expect(page.getByRole('menuitem')).toHaveText(items)
  await page.keyboard.press('Escape')
}
