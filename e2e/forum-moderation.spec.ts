import { expect } from '@playwright/test'
import { choose, confirm, expectMenu, openForum, postWith } from './forum-steps.ts'
import { test } from './network.ts'
import { BLANK, DEMO, signIn, unique, visit } from './steps.ts'

let forum

test.beforeAll(async ({ network }) => {
  forum = await openForum(network)
})

test.afterAll(() => forum.chain.close())

test('the lead creates, renames, staffs, archives, hides and deletes categories', async ({ newBrowser }) => {
  const [page, top, sub] = [await newBrowser(), unique('Top'), unique('Sub')]
  const moderator = await forum.newPerson('mod')
  await forum.lead.hire(moderator)
  await signIn(page, DEMO['forum-lead'])
  await visit(page, '/forum')
  await page.getByRole('button', { name: 'New category' }).click()
  await confirm(page, 'Create category', { Name: `${top}?` })
  await page.getByRole('link', { name: top }).click()
  await choose(page, 'Category actions', 'Edit name and description')
  await confirm(page, 'Save', { Name: top, Description: 'All about it' })
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(top)
  await expect(page.getByText('All about it')).toBeVisible()

  await choose(page, 'Category actions', 'New subcategory')
  await confirm(page, 'Create category', { Name: sub })
  await choose(page, 'Category actions', 'Choose moderators')
  await page.getByLabel(moderator.handle).check()
  await confirm(page, 'Save')

  const subPath = await page.getByRole('link', { name: sub }).getAttribute('href')
  const visitor = await newBrowser(subPath)
  await expect(visitor.getByRole('link', { name: moderator.handle })).toBeVisible()
  await choose(page, 'Category actions', 'Archive')
  await confirm(page, 'Archive category', { Reason: 'Season over' })
  await visitor.goto('/forum/archive')
  await visitor.getByRole('link', { name: sub }).click()
  await expect(visitor.getByText('This category is archived.')).toBeVisible()
  await expect(visitor.getByRole('link', { name: 'New thread' })).toBeHidden()
  await choose(page, 'Category actions', 'Restore')
  await confirm(page, 'Restore category')

  await choose(page, 'Category actions', 'Hide')
  await confirm(page, 'Hide category', { Reason: 'Not ready' })
  await visitor.reload()
  await expect(visitor.getByText('The forum’s lead has hidden it.')).toBeVisible()
  await expectMenu(page, page.getByRole('button', { name: 'Category actions' }), [
    'Edit name and description',
    'New subcategory',
    'Choose moderators',
    'Archive',
    'Show',
  ])

  await page.getByRole('link', { name: sub }).click()
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(sub)
  await choose(page, 'Category actions', 'Delete')
  await confirm(page, 'Delete category')
  await visitor.goto('/forum/log')
  await expect(visitor.getByRole('listitem').filter({ hasText: `Archived “${top}”` })).toContainText('Season over')
  await expect(visitor.getByText(`Deleted the category “${sub}”`)).toBeVisible()
})

test('a moderator handles a report, and pins, moves and removes with one button each', async ({ newBrowser }) => {
  const { lead, chain } = forum
  const [ann, moderator] = await Promise.all([forum.newPerson('ann'), forum.newPerson('mod')])
  const workerId = await lead.hire(moderator)
  const [title, shelfName, reason] = [unique('Offer'), unique('Shelf'), unique('Advert')]
  const topId = await lead.createCategory(unique('Market'))
  const [stallId, shelfId] = [await lead.createCategory('Stall', topId), await lead.createCategory(shelfName, topId)]
  const { updateCategoryMembershipOfModerator: assign, updateCategoryArchivalStatus: archive } = chain.api.tx.forum
  await lead.batch([assign(workerId, topId, true), archive({ Lead: null }, shelfId, true)])
  const thread = await lead.startThread(stallId, title)
  await lead.batch(Array.from({ length: 101 }, (_, i) => lead.replyCall(thread, `Editable ${i}.`)))
  const path = `/forum/thread/${thread.id}?page=4`

  const member = await newBrowser(BLANK)
  await signIn(member, ann)
  await visit(member, path)
  await member.getByLabel('Your reply').fill('Buy now!')
  await member.getByLabel('Keep it editable').uncheck()
  await member.getByRole('button', { name: 'Post reply' }).click()
  await expectMenu(member, postWith(member, 'Buy now!').getByRole('button', { name: 'Post actions' }), ['Copy link'])
  await choose(member, postWith(member, 'Editable 100.'), 'Report')
  await confirm(member, 'Send report', { 'What is wrong with it?': 'Padding' })

  const page = await newBrowser(BLANK)
  await signIn(page, moderator)
  await visit(page, '/forum/reports')
  await expect(page.getByRole('region', { name: 'The open item' })).toContainText(`Padding${ann.handle}`)
  await page.getByRole('button', { name: 'Remove' }).click()
  await confirm(page, 'Remove post', { Reason: 'Padding' })
  await expect(page.getByText('Nothing is waiting')).toBeVisible()

  await lead.batch(['One more.', 'And another.'].map((text) => lead.replyCall(thread, text)))
  await visit(page, path)
  await choose(page, postWith(page, 'Buy now!'), 'Remove')
  await confirm(page, 'Remove post', { Reason: reason })
  await expect(page.getByText(`Removed by the moderator ${moderator.handle}. Their reason: ${reason}`)).toBeVisible()
  await expect(page.getByText('103 posts')).toBeVisible()

  await choose(page, 'Thread actions', 'Pin')
  await confirm(page, 'Pin thread')
  await expect(page.getByText('Pinned', { exact: true })).toBeVisible()
  await choose(page, 'Thread actions', 'Move')
  await expect(page.getByRole('dialog').getByRole('option')).toHaveCount(2)
  await page.getByRole('dialog').getByLabel('Category').selectOption(shelfId)
  await confirm(page, 'Move thread', { Reason: 'Sold' })
  await page.getByRole('link', { name: shelfName }).click()
  await expect(page.getByText('103 posts')).toHaveCount(2)

  await page.getByRole('link', { name: title }).click()
  await choose(page, 'Thread actions', 'Remove thread')
  await confirm(page, 'Remove thread', { Reason: 'A scam' })
  await expect(page.getByText('Their reason: A scam')).toBeVisible()
  expect(await chain.read('forum.categoryById', BigInt(shelfId))).toMatchObject({ archived: true, numDirectThreads: 0 })

  await member.goto('/forum/log')
  await expect(member.getByRole('listitem').filter({ hasText: title }).getByRole('heading')).toHaveText([
    /^Removed the thread/,
    /^Moved/,
    /^Pinned/,
    /^Removed a post by ann/,
    /^Removed a post by demo/,
  ])
  await visit(page, '/forum')
  await page.getByRole('link', { name: /^Start here/ }).click()
  await expectMenu(page, page.getByRole('button', { name: 'Post actions' }).first(), ['Copy link', 'Report'])
  await expect(page.getByRole('button', { name: 'Thread actions' })).toBeHidden()
})
