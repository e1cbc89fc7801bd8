/** What people do, in the words of the screens. */
import { fileURLToPath } from 'node:url'
import { expect, type Page } from '@playwright/test'
import { queryGraphql } from '#server/service/graphql.ts'

export const CLIP = fileURLToPath(new URL('../mocks/demo/media/tide.webm', import.meta.url))

export const DEMO = Object.fromEntries(
  ['member', 'curator', 'content-lead', 'forum-lead'].map((name) => [
    name,
    { email: `${name}@demo.test`, password: 'Demo-Pass-1' },
  ]),
)

/** A name that no other test, and no earlier run, has used. */
export const unique = (name: string) => `${name}_${Math.random().toString(36).slice(2, 8)}`

/** Where a browser starts whose first step opens a page anyway. */
export const BLANK = 'about:blank'

export const newcomer = (handle: string) => ({ handle, email: `${handle}@example.test`, password: 'Correct-Horse-9!' })

export const accountMenu = (page: Page, handle = '') => page.getByRole('button', { name: `Account: ${handle}` })

/** Goes to a page as a link in the app does. Loading the app anew, with its workers, takes several times as long. */
export async function visit(page: Page, path: string) {
  const main = await page
    .locator('main > *')
    .last()
    .elementHandle({ timeout: 1000 })
    .catch(() => null)
  const { pathname, search } = new URL(path, page.url())
  const isElsewhere = new URL(page.url()).pathname.split('/', 3).join() !== pathname.split('/', 3).join()
  if (!main || !isElsewhere) return void (await page.goto(path))
  await page.evaluate((to) => {
    history.pushState({ key: String(Math.random()), idx: history.state.idx + 1 }, '', to)
    dispatchEvent(new PopStateEvent('popstate'))
  }, pathname + search)
  await page.waitForFunction((old) => !old.isConnected, main)
}

export async function fillCredentials(page: Page, { email, password }) {
  await page.getByLabel('E-mail').fill(email)
  await page.getByLabel('Password', { exact: true }).fill(password)
}

export async function submitSignUp(page: Page, person) {
  await page.goto('/signup')
  await fillCredentials(page, person)
  await page.getByLabel('Handle').fill(person.handle)
  await page.getByRole('button', { name: 'Create account' }).click()
}

export async function signUp(page: Page, person) {
  await submitSignUp(page, person)
  await expect(accountMenu(page, person.handle)).toBeVisible({ timeout: 60_000 })
}

export async function submitSignIn(page: Page, person) {
  await page.goto('/signin')
  await fillCredentials(page, person)
  await page.getByRole('button', { name: 'Sign in', exact: true }).click()
}

export async function signIn(page: Page, person) {
  await submitSignIn(page, person)
  await expect(accountMenu(page)).toBeVisible()
  await expect(page).not.toHaveURL(/\/signin/)
}

export async function createChannel(page: Page, name: string) {
  await visit(page, '/studio')
  await page.getByLabel('Channel name').fill(name)
  await page.getByRole('button', { name: 'Create channel' }).click()
  await expect(page.getByRole('heading', { name: 'No videos yet' })).toBeVisible({ timeout: 60_000 })
}

export async function submitVideo(page: Page, title: string) {
  await visit(page, '/studio/upload')
  await page.getByLabel('Choose a video file').setInputFiles(CLIP)
  await page.getByLabel('Title', { exact: true }).fill(title)
  await page.getByRole('button', { name: 'Publish' }).click()
}

export async function publish(page: Page, title: string) {
  await submitVideo(page, title)
  await page.getByRole('link', { name: 'Watch it' }).click({ timeout: 120_000 })
  await expect(page.getByRole('heading', { level: 1, name: title })).toBeVisible()
}

/** The home page's list of every video. One may stand in its other rows too. */
export const newVideos = (page: Page) =>
  page.locator('section', { has: page.getByRole('heading', { name: 'New', exact: true }) }).getByRole('article')

/** From the home page, as long as it is among the latest. */
export async function openVideo(page: Page, title: string) {
  await newVideos(page).getByRole('link', { name: title }).click()
  await expect(page.getByRole('heading', { level: 1, name: title })).toBeVisible()
}

/** The path of a video's page, wherever it has got to in the lists. */
export async function videoPath(origin: string, title: string) {
  const query = 'query ($title: String) { videos(where: { title_eq: $title }) { id } }'
  const { videos } = await queryGraphql(`${origin}/gateway/graphql`, query, { title })
  return `/video/${videos[0].id}`
}

/** It shows at once, and has its menu when it has arrived. */
export async function comment(page: Page, text: string) {
  await page.getByLabel('Add a comment').fill(text)
  await page.getByRole('button', { name: 'Comment', exact: true }).click()
  await expect(
    page.getByRole('listitem').filter({ hasText: text }).getByRole('button', { name: 'More for' }),
  ).toBeVisible({ timeout: 60_000 })
}

export const playedSeconds = (page: Page) =>
  page.locator('video').evaluate((video: HTMLVideoElement) => video.currentTime)

/** A browser may refuse to start playing by itself, and then the viewer presses play. */
export async function expectToPlay(page: Page) {
  const video = page.locator('video')
  await expect.poll(() => video.evaluate((element: HTMLVideoElement) => element.readyState)).toBeGreaterThanOrEqual(3)
  if (await video.evaluate((element: HTMLVideoElement) => element.paused))
    await page.locator('media-play-button').click()
  await expect.poll(() => playedSeconds(page)).toBeGreaterThan(0.3)
  expect(await video.evaluate((element: HTMLVideoElement) => element.currentSrc)).toContain(
    '/distributor/api/v1/assets/',
  )
}
