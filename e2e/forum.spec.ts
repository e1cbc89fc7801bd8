import { readFileSync } from 'node:fs'
import { AxeBuilder } from '@axe-core/playwright'
import { expect } from '@playwright/test'
import { choose, confirm, expectMenu, openForum, postWith } from './forum-steps.ts'
import { test } from './network.ts'
import { signIn, unique, visit } from './steps.ts'

const PICTURE = readFileSync(new URL('../mocks/demo/media/tide.webp', import.meta.url))

let forum, ann, ben, categoryId

test.beforeAll(async ({ network }) => {
  forum = await openForum(network)
  ;[ann, ben] = await Promise.all([forum.newPerson('ann'), forum.newPerson('ben')])
  categoryId = await forum.lead.createCategory(unique('Writing'))
})

test.afterAll(() => forum.chain.close())

test('a member starts a thread with tags, a picture, a video and a poll, then edits and deletes it', async ({
  newBrowser,
  network,
}) => {
  const [page, title, tag] = [await newBrowser(), unique('Eclipse'), unique('sky')]
  await signIn(page, ann)
  await visit(page, `/forum/category/${categoryId}`)
  await page.getByRole('link', { name: 'New thread' }).click()
  await page.getByLabel('Title').fill(title)
  await page.getByLabel('Tags').fill(`#${tag.toUpperCase()}, help`)
  const editor = page.getByLabel('Your post')
  await editor.fill(`${network.url}/video/1\n\nLook, `)
  await editor.pressSequentially(`@${ben.handle.slice(0, -1)}`)
  await page.getByRole('option', { name: ben.handle }).click()
  await editor.press('Control+b')
  await page.keyboard.type('bold')
  await editor.press('Control+End')

  await editor.evaluate(
    (field, bytes) => {
      const clipboardData = new DataTransfer()
      clipboardData.items.add(new File([new Uint8Array(bytes)], 'tide.webp', { type: 'image/webp' }))
      field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
    },
    [...PICTURE],
  )
  await expect(page.getByRole('group', { name: 'Picture to add' })).toContainText(/Storage [\d.]+ JOY/)
  await page.getByRole('button', { name: 'Add a poll' }).click()
  await page.getByLabel('Question').fill('Which next?')
  await page.getByLabel('Answers').fill('Eclipse')
  await page.getByRole('button', { name: 'Store and add' }).click()
  await expect(editor).toHaveValue(/\*\*bold\*\*\n\n!\[tide\]\(http/)

  await page.reload()
  await page.getByRole('button', { name: 'Start thread' }).click()
  await expect(page.getByText('Give 2 to 10 different answers')).toBeVisible()
  await page.getByLabel('Answers').fill('Eclipse\nSaturn')
  await page.getByRole('button', { name: 'Start thread' }).click()

  const post = postWith(page, 'Look,')
  await expect(post.getByRole('link', { name: `@${ben.handle}` })).toBeVisible()
  await expect(post.getByRole('heading').getByRole('link')).toHaveAttribute('href', '/video/1')
  await post.getByRole('img', { name: 'tide' }).scrollIntoViewIfNeeded()
  await expect
    .poll(() => post.getByRole('img', { name: 'tide' }).evaluate((image: HTMLImageElement) => image.naturalWidth))
    .toBe(854)

  const poll = page.getByRole('group', { name: 'Which next?' })
  await poll.getByLabel('Saturn').check()
  await poll.getByRole('button', { name: 'Vote' }).click()
  await expect(poll).toContainText('Saturn100% (1)')
  await post.getByRole('button', { name: 'React' }).click()
  await post.getByRole('button', { name: 'Love: 0' }).click()
  await expect(post.getByRole('button', { name: 'Love: 1' })).toHaveAttribute('aria-pressed', 'true')

  await choose(page, post, 'Edit')
  const source = page.getByLabel('Edit your post')
  await source.fill((await source.inputValue()).replace('bold', 'brave'))
  await page.getByRole('button', { name: 'Save' }).click()
  await post.getByRole('button', { name: 'Edited' }).click()
  await expect(post.locator('del, ins')).toHaveText(['bold', 'brave'])
  expect((await new AxeBuilder({ page }).include('main').analyze()).violations).toEqual([])

  await choose(page, 'Thread actions', 'Edit title and tags')
  await confirm(page, 'Save', { Title: `${title}!`, Tags: tag })
  const visitor = await newBrowser(new URL(page.url()).pathname)
  await expect(visitor.getByRole('img', { name: 'Love: 1' })).toBeVisible()
  await visitor.getByRole('link', { name: `#${tag}` }).click()
  await expect(visitor.getByRole('link', { name: `${title}!` })).toBeVisible()
  expect(visitor.workers()).toEqual([])

  await choose(page, 'Thread actions', 'Delete thread')
  await expect(page.getByRole('dialog')).toContainText(/You get [\d.]+ JOY back/)
  await confirm(page, 'Delete thread')
  await expect(page.getByText('Its author has deleted it.')).toBeVisible()
  await page.goto('/forum/new')
  await expect(page.getByLabel('Your post')).toHaveValue('')
})

test('a member follows another client’s long thread, answers in it, and takes a deposit back', async ({
  newBrowser,
}) => {
  const [page, title] = [await newBrowser(), unique('Long')]
  const thread = await ben.startThread(categoryId, title, 'Opening words.')
  await signIn(page, ann)
  await visit(page, `/forum/thread/${thread.id}`)
  const marked = page.waitForResponse((response) => response.request().postData()?.includes('MarkThreadRead'))
  await page.getByRole('button', { name: 'Watch' }).click()
  await expect(page.getByRole('button', { name: 'Watching' })).toBeVisible()
  await marked
  await ben.batch(Array.from({ length: 63 }, (_, i) => ben.replyCall(thread, `Reply ${i + 2}.`, { editable: false })))

  await page.goto('/forum/unread')
  await expect(page.getByRole('listitem').filter({ hasText: title })).toContainText(/63 unread.*64 posts/)
  await page.getByRole('link', { name: title }).click()
  await expect(page.getByRole('listitem').filter({ hasText: 'New since your last visit' })).toContainText('Reply 2.')
  await expect(page.getByText('64 posts')).toBeVisible()

  await page.goto(`/forum/thread/${thread.id}?post=${Number(thread.postId) + 44}`)
  await expect(postWith(page, 'Reply 45.')).toBeInViewport()
  await postWith(page, 'Reply 45.').getByRole('button', { name: 'Quote' }).click()
  await expect(page.getByLabel('Your reply')).toBeFocused()
  await page.keyboard.type('I agree.')
  await page.reload()
  await expect(page.getByLabel('Your reply')).toHaveValue('> Reply 45.\n\nI agree.')
  await page.getByRole('button', { name: 'Post reply' }).click()
  const answer = postWith(page, 'I agree.')
  await expect(answer.locator('summary')).toHaveText(`${ben.handle}Reply 45.`)
  await expect(page.getByLabel('Your reply')).toHaveValue('')

  await visit(page, '/forum/deposits')
  await page.getByRole('button', { name: 'Take back 1 deposit' }).click()
  await confirm(page, 'Take back')
  await expect(page.getByText('None of your posts holds a deposit')).toBeVisible()
  await page.goto(`/forum/thread/${thread.id}?page=3`)
  await expectMenu(page, answer.getByRole('button', { name: 'Post actions' }), ['Copy link'])

  await visit(page, '/notifications')
  await expect(page.getByText(`${ben.handle} posted in “${title}”`).first()).toBeVisible()
  expect(await (await page.request.get(`/feeds/forum/thread/${thread.id}.xml`)).text()).toContain('I agree.')
})
