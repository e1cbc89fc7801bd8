import { readFileSync } from 'node:fs'
import { expect, type Page } from '@playwright/test'
import { confirm } from './forum-steps.ts'
import { test } from './network.ts'
import { BLANK, DEMO, expectToPlay, signIn, unique, visit } from './steps.ts'
import { button } from './studio-kit.ts'

const link = (page: Page, name: string) => page.getByRole('main').getByRole('link', { name, exact: true })
const heading = (page: Page, name: string) => page.getByRole('heading', { level: 1, name })
const csv = (text: string) => ({ name: 'books.csv', mimeType: 'text/csv', buffer: Buffer.from(text) })

async function designClass(page: Page, name: string) {
  await page.getByRole('link', { name: 'Directory' }).click()
  await button(page, 'New class').click()
  await confirm(page, 'Create class', { Name: name })

  const property = (number: number) => page.getByRole('group', { name: `New property ${number}` })
  await property(1).getByLabel('Name').fill('Title')
  await property(1).getByLabel('Required').check()
  for (const [at, [name, type]] of Object.entries({ Pages: 'Uint16', Topic: 'Internal' }).entries()) {
    await button(page, 'Add a property').click()
    await property(at + 2)
      .getByLabel('Name')
      .fill(name)
    await property(at + 2)
      .getByLabel('Type')
      .selectOption(type)
  }
  await property(3).getByLabel('Links to').selectOption('Topic')
  await button(page, 'Add schema').click()
  await expect(page.getByText('Link to “Topic”')).toBeVisible()

  await link(page, 'Permissions').click()
  await page.getByRole('group', { name: 'Who may add entities' }).getByLabel('All members').check()
  await button(page, 'Save permissions').click()
  await expect(page.getByText('The permissions are saved.')).toBeVisible()
}

test('the lead designs a class, a member adds to it by form and by file, and the lead unlists one', async ({
  newBrowser,
}) => {
  const [name, lead, page] = [unique('Book'), await newBrowser(BLANK), await newBrowser(BLANK)]
  await Promise.all([signIn(lead, DEMO['content-lead']), signIn(page, DEMO.member)])
  await designClass(lead, name)

  await page.getByRole('link', { name: 'Directory' }).click()
  await link(page, name).click()
  await link(page, 'Add an entity').click()
  await page.getByLabel('Title').fill('Cosmos')
  await page.getByLabel('Pages').fill('365')
  await page.getByRole('combobox', { name: 'Topic' }).fill('astro')
  await page.getByRole('option', { name: 'Astronomy' }).click()
  await button(page, 'Create').click()
  await expect(heading(page, 'Cosmos')).toBeVisible()
  await link(page, 'Astronomy').click()
  await expect(heading(page, 'Astronomy')).toBeVisible()
  await link(page, 'Cosmos').first().click()
  await link(page, name).click()

  await link(page, 'Import').click()
  const file = page.getByLabel('Choose a CSV or JSON file')
  await file.setInputFiles(csv('Title;Pages;Topic\r\nWalden;352;Nature\r\nFlatland;many;Mathematics\r\n'))
  await expect(page.getByRole('alert')).toContainText('Row 3, column “Pages”: “many” is not a whole number.')
  await expect(button(page, 'Import')).toHaveCount(0)
  await file.setInputFiles(csv('Title;Pages;Topic\r\nWalden;352;Nature\r\nFlatland;96;Mathematics\r\n'))
  await button(page, 'Import').click()

  const titles = page.getByRole('region', { name: 'Entities' }).getByRole('rowheader')
  await expect(titles).toHaveText(['Flatland', 'Walden', 'Cosmos'])
  await button(page, 'Filters').click()
  await page.getByLabel('Pages, from').fill('100')
  await page.getByLabel('Order').selectOption({ label: 'Pages, descending' })
  await expect(titles).toHaveText(['Cosmos', 'Walden'])
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export as JSON').click()])
  expect(JSON.parse(readFileSync(await download.path(), 'utf8')).entities).toMatchObject([
    { Title: 'Cosmos', Pages: 365 },
    { Title: 'Walden', Pages: 352 },
  ])

  await link(lead, 'Entities').click()
  await link(lead, 'Walden').click()
  await button(lead, 'More for this entity').click()
  await lead.getByRole('menuitem', { name: 'Unlist' }).click()
  await confirm(lead, 'Unlist', { Reason: 'Not yours' })
  await expect(lead.getByText('Their reason: Not yours')).toBeVisible()
  await expect((await newBrowser(lead.url())).getByText('This entity is not available')).toBeVisible()
})

test('a member saves videos to a playlist, reorders it by keyboard, and plays it through', async ({ newBrowser }) => {
  const [title, page] = [unique('Evening'), await newBrowser(BLANK)]
  await signIn(page, DEMO.member)
  await visit(page, '/playlists')
  await link(page, 'Look up (demo)').click()
  const entries = page.getByRole('region', { name: 'Videos in this playlist' }).getByRole('listitem')
  const playing = page.getByRole('heading', { level: 2 }).getByRole('link')
  const first = await playing.innerText()

  await button(page, 'Save to a playlist').click()
  await page.getByRole('button', { name: 'New playlist' }).or(page.getByLabel('Title of the new')).click()
  await confirm(page, 'Save', { 'Title of the new playlist': title })
  await entries.nth(1).click()
  await expect(playing).not.toHaveText(first)
  const second = await playing.innerText()
  await playing.click()
  await expect(heading(page, second)).toBeVisible()
  await button(page, 'Save to a playlist').click()
  await page.getByRole('dialog').getByLabel(title).check()
  await confirm(page, 'Save')

  await page.getByRole('link', { name: 'Playlists' }).click()
  await link(page, title).first().click()
  await expect(entries).toContainText([first, second])
  await button(page, 'Arrange').click()
  await button(page, `Move ${first}`).press('Space')
  await expect(page.getByText('Place 1 of 2.')).toBeAttached()
  await page.keyboard.press('ArrowDown')
  await expect(page.getByText('Place 2 of 2.')).toBeAttached()
  await page.keyboard.press('Space')
  await button(page, 'Save order').click()
  await expect(button(page, 'Arrange')).toBeVisible()
  await expect(entries).toContainText([second, first])

  await button(page, 'Play all').click()
  await expectToPlay(page)
  await expect(playing).toHaveText(second)
  await page.locator('video').evaluate((video: HTMLVideoElement) => (video.currentTime = video.duration - 0.2))
  await expect(playing).toHaveText(first)
  await expectToPlay(page)
})
