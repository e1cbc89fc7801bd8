import { expect } from '@playwright/test'
import { test } from './network.ts'

test('a misspelt word suggests a video, which the keyboard opens', async ({ newBrowser }) => {
  const page = await newBrowser()
  await page.getByRole('searchbox').fill('Spirl GALXY')
  await expect(page.getByRole('option').first()).toHaveText('A spiral galaxy turns')
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('A spiral galaxy turns')
  await expect(page.getByRole('searchbox')).toHaveValue('')
})

test('results of every kind are narrowed by filters, and leave out what is hidden', async ({ newBrowser }) => {
  const page = await newBrowser()
  async function search(words: string) {
    await page.getByRole('searchbox').fill(words)
    await page.keyboard.press('Enter')
    await expect(page.getByRole('heading', { level: 1 })).toHaveText(`Results for “${words}”`)
  }
  const [nothing, scopes] = [page.getByRole('heading', { name: 'Nothing found' }), page.getByLabel('Search in')]

  await search('demo')
  await expect(page.getByRole('heading', { level: 2 })).toHaveText(['Videos', 'Channels', 'Forum', 'Members'])

  await scopes.getByRole('link', { name: 'Videos' }).click()
  await page.getByLabel('Length').selectOption('Over 20 minutes')
  await expect(nothing).toBeVisible()
  await search('pendulums')
  await expect(page.getByRole('article')).toContainText(['Fifteen pendulums fall out of step'])
  await search('FREE JOY Send')
  await expect(nothing).toBeVisible()

  await scopes.getByRole('link', { name: 'Forum' }).click()
  await search('stake hired')
  await expect(page.getByRole('link', { name: /What happens to my stake/ }).first()).toBeVisible()
  await page.getByLabel('Author').fill('nobody-at-all')
  await page.keyboard.press('Enter')
  await expect(nothing).toBeVisible()

  await page.setViewportSize({ width: 360, height: 740 })
  await expect(scopes.getByRole('link', { name: 'Forum' })).toBeInViewport({ ratio: 0.99 })
})
