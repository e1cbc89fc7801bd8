import { AxeBuilder } from '@axe-core/playwright'
import { expect, type Page } from '@playwright/test'
import { eventNamed } from '#protocol/chain/call.ts'
import { contentHash } from '#protocol/content-hash.ts'
import { createChannelCall, createVideoCall } from '#protocol/publishing.ts'
import { encoded } from '#server/testing/content.ts'
import { confirm, openForum } from './forum-steps.ts'
import { test } from './network.ts'
import { DEMO, signIn, unique } from './steps.ts'
import { button } from './studio-kit.ts'

/** A member with a channel, two videos whose files never arrive, and a comment. Every name holds `word`. */
async function addOwner(network, word: string) {
  const { chain, newPerson } = await openForum(network)
  const owner = await newPerson('olive')
  const memberId = BigInt(owner.memberId)
  const send = async (priced) => (await chain.send((await priced).call, owner.key)).events
  const created = createChannelCall(chain.read, {
    ...{ memberId, metadata: { title: `Home of ${word}`, isPublic: true }, files: [] },
    storageBuckets: new Set([0n, 1n]),
    distributionBuckets: new Set([{ distributionBucketFamilyId: 0n, distributionBucketIndex: 0n }]),
  })
  const { channelId } = eventNamed(await send(created), 'content.ChannelCreated')
  const files = [{ size: 1, hash: await contentHash(new Uint8Array(1)) }]
  const ids = []
  for (const title of [`First ${word}`, `Second ${word}`]) {
    const metadata = { title, isPublic: false, thumbnailPhoto: 0 }
    ids.push(
      eventNamed(
        await send(createVideoCall(chain.read, { memberId, channelId, metadata, files })),
        'content.VideoCreated',
      ).videoId,
    )
  }
  const remark = encoded('MemberRemarked', { createComment: { videoId: String(ids[0]), body: `Buy ${word}` } })
  await owner.send(chain.api.tx.members.memberRemark(memberId, remark, null))
  await chain.close()
  return { owner, channelPath: `/channel/${channelId}`, videoPath: `/video/${ids[0]}` }
}

const openItem = (page: Page) => page.getByRole('region', { name: 'The open item' })
const rows = (page: Page) => page.getByRole('region', { name: 'The queue' }).getByRole('listitem')

/** Presses an action's key once it is offered, types the reason, and sends it. */
async function decideByKey(page: Page, name: string, key: string, reason: string) {
  await expect(button(page, name)).toBeVisible()
  await page.keyboard.press(key)
  await expect(page.getByLabel('Reason')).toBeFocused()
  await page.keyboard.type(reason)
  await page.keyboard.press('Control+Enter')
  await expect(page.getByRole('dialog')).toBeHidden()
}

test('a visitor reports, a curator hides by keyboard, the owner appeals, and it is restored', async ({
  network,
  newBrowser,
}) => {
  const word = unique('w').replace('_', '')
  const { owner, videoPath, channelPath } = await addOwner(network, word)

  const visitor = await newBrowser(videoPath)
  await button(visitor, 'Report').click()
  await visitor.getByRole('button', { name: 'Send report' }).click()
  await expect(visitor.getByRole('alert')).toContainText('Choose what is wrong')
  await visitor.getByLabel('Spam or a scam').check()
  await confirm(visitor, 'Send report', { Details: 'It sells <b>pills</b>' })
  await visitor.getByRole('button', { name: `Report the comment by ${owner.handle}` }).click()
  await confirm(visitor, 'Send report', { Details: 'An advert' })
  expect(visitor.workers()).toEqual([])

  const curator = await newBrowser()
  await signIn(curator, DEMO.curator)
  await curator.getByRole('link', { name: 'Curation' }).click()
  await expect(openItem(curator)).toBeVisible()
  await curator.keyboard.press('/')
  await curator.keyboard.type(word)
  await curator.keyboard.press('Enter')
  await expect(rows(curator)).toContainText([`First ${word}`, `Buy ${word}`, `Second ${word}`])
  await expect(rows(curator)).toHaveCount(3)
  await expect(openItem(curator)).toContainText('Spam or a scam: It sells <b>pills</b>A visitor')
  expect((await new AxeBuilder({ page: curator }).include('main').analyze()).violations).toEqual([])

  await curator.keyboard.press('a')
  await expect(rows(curator).first()).toContainText('Yours')
  for (const key of ['x', 'j', 'x']) await curator.keyboard.press(key)
  await expect(curator.getByText('2 selected')).toBeVisible()
  await decideByKey(curator, 'Hide', 'h', 'Sells pills')
  await expect(rows(curator)).toHaveText([new RegExp(`Second ${word}`)])
  await expect(rows(curator).getByRole('link')).toBeFocused()

  await curator.keyboard.press('#')
  await curator.getByLabel('Reason').fill('Stolen')
  await button(curator, 'Delete files for good').click()
  await expect(curator.getByRole('alert')).toHaveText('Tick the box to go on.')
  await curator.getByLabel('I understand that this cannot be undone').check()
  await confirm(curator, 'Delete files for good')
  await expect(curator.getByText('Nothing matches')).toBeVisible()

  await visitor.reload()
  await expect(visitor.getByText('A curator has hidden it.')).toBeVisible()
  await visitor.goto('/curation/log?show=hidden')
  await expect(visitor.getByRole('listitem').filter({ hasText: 'Sells pills' }).first()).toContainText(/Hid video \d+/)
  await expect(visitor.getByText(word)).toHaveCount(0)

  const page = await newBrowser()
  await signIn(page, owner)
  await page.getByRole('link', { name: 'Studio' }).click()
  await expect(page.getByText('Hidden by a curator. Their reason: Sells pills')).toBeVisible()
  await page.getByRole('link', { name: 'Read and appeal' }).click()
  const notice = page.getByRole('listitem').filter({ hasText: `hid your video “First ${word}”` })
  await expect(page.getByRole('listitem').filter({ hasText: 'deleted files' })).toContainText('Final')
  await button(notice, 'Appeal').click()
  await confirm(page, 'Send appeal', { 'Why should it be restored?': 'They are sweets.' })
  await expect(notice).toContainText('waiting for a curator')
  await expect(page.getByText('It sells')).toHaveCount(0)

  await curator.getByRole('link', { name: 'Appeals' }).click()
  await expect(openItem(curator)).toContainText('They are sweets.')
  await decideByKey(curator, 'Restore', 'r', 'So they are')
  await expect(rows(curator)).toHaveCount(0)

  await page.reload()
  await expect(notice).toContainText('Your appeal was granted.')
  await visitor.goto(videoPath)
  await expect(visitor.getByRole('heading', { level: 1, name: `First ${word}` })).toBeVisible()
  await expect(visitor.getByText(`Buy ${word}`)).toHaveCount(0)

  await curator.goto(channelPath)
  await curator.getByRole('link', { name: 'Review' }).click()
  await decideByKey(curator, 'Hide', 'h', 'A shop')
  await page.goto('/studio')
  await expect(
    page.getByText(`hidden the channel “Home of ${word}”, with its videos. Their reason: A shop`),
  ).toBeVisible()
})

test('the content lead makes a group, seats a curator, activates it and takes them out', async ({ newBrowser }) => {
  const page = await newBrowser()
  await signIn(page, DEMO['content-lead'])
  await page.goto('/curation/groups')
  await button(page, 'New group').click()
  for (const label of ['Hide channels', 'Active at once']) await page.getByLabel(label).uncheck()
  await confirm(page, 'Create group')

  const group = page.getByRole('group', { name: /^Group \d+$/ }).first()
  await expect(group).toContainText('Inactive')
  await expect(group).toContainText('Hide videos and comments')
  await expect(group).not.toContainText('Hide channels')
  await button(group, 'Add curators').click()
  await page.getByRole('dialog').getByLabel('demo-curator').check()
  await confirm(page, 'Add to group')
  await expect(group).toContainText('Curators: 1 of 10')
  await button(group, 'Activate').click()
  await confirm(page, 'Activate group')
  await expect(button(group, 'Deactivate')).toBeVisible()
  await button(group, 'Remove demo-curator').click()
  await confirm(page, 'Remove from group')
  await expect(group).toContainText('Curators: 0 of 10')

  await page.getByRole('link', { name: 'Log', exact: true }).click()
  await expect(page.getByRole('heading', { name: /^Removed demo-curator from group/ }).first()).toBeVisible()
})
