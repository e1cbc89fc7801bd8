import { expect, type Locator, type Page } from '@playwright/test'
import { test } from './network.ts'
import { accountMenu, CLIP, newcomer, unique } from './steps.ts'

const MOST_TABS = 80

/** Presses Tab until it gets there, so whatever the keyboard cannot reach fails the test. */
async function tabTo(target: Locator) {
  await expect(target).toBeEnabled()
  for (let tabs = 0; tabs < MOST_TABS && !(await target.evaluate((element) => element.matches(':focus'))); tabs++)
    await target.page().keyboard.press('Tab')
  await expect(target).toBeFocused()
}

async function press(page: Page, role: 'link' | 'button', name: string | RegExp) {
  await tabTo(page.getByRole(role, { name, exact: true }).first())
  await page.keyboard.press('Enter')
}

async function type(page: Page, label: string, text: string) {
  await tabTo(page.getByLabel(label, { exact: true }))
  await page.keyboard.insertText(text)
}

test('by keyboard alone, a newcomer signs up, publishes, comments and replies in the forum', async ({ newBrowser }) => {
  const [person, page] = [newcomer(unique('keys')), await newBrowser()]
  await press(page, 'link', 'Skip to content')
  await expect(page.getByRole('main')).toBeFocused()

  await press(page, 'link', 'Sign up')
  await type(page, 'E-mail', person.email)
  await type(page, 'Password', person.password)
  await type(page, 'Handle', person.handle)
  await page.keyboard.press('Enter')
  await expect(accountMenu(page, person.handle)).toBeVisible({ timeout: 60_000 })

  await press(page, 'link', 'Studio')
  await type(page, 'Channel name', person.handle)
  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { name: 'No videos yet' })).toBeVisible({ timeout: 60_000 })
  await press(page, 'link', 'Upload a video')
  await tabTo(page.getByLabel('Choose a video file'))
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.keyboard.press('Space')])
  await chooser.setFiles(CLIP)
  await press(page, 'button', 'Publish')
  await press(page, 'link', 'Watch it')

  await type(page, 'Add a comment', 'Typed with no mouse.')
  await press(page, 'button', 'Comment')
  const comment = page.getByRole('listitem').filter({ hasText: 'Typed with no mouse.' })
  await expect(comment.getByRole('button', { name: 'More for' })).toBeVisible()
  await press(page, 'button', 'Share')
  await page.getByRole('dialog').waitFor()
  await page.keyboard.press('Escape')
  await expect(page.getByRole('button', { name: 'Share' })).toBeFocused()

  await press(page, 'link', 'Forum')
  await press(page, 'link', 'Making videos')
  await press(page, 'link', /What should we animate next/)
  await type(page, 'Your reply', `A reply from ${person.handle}.`)
  await press(page, 'button', 'Post reply')
  await expect(page.getByRole('listitem').filter({ hasText: `A reply from ${person.handle}.` })).toBeVisible()
  await expect(page.getByLabel('Your reply')).toHaveValue('')
})
