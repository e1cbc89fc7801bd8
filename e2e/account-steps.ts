import { expect, type Locator, type Page } from '@playwright/test'
import { accountMenu } from './steps.ts'

export const press = (scope: Page | Locator, name: string) => scope.getByRole('button', { name, exact: true }).click()

export async function fill(scope: Page | Locator, fields: Record<string, string>) {
  for (const [label, text] of Object.entries(fields)) await scope.getByLabel(label, { exact: true }).fill(text)
}

/** Opens the dialog of a button, fills it in and sends it. */
export async function submitDialog(page: Page, name: string, fields: Record<string, string>, submit: string) {
  await press(page, name)
  const dialog = page.getByRole('dialog', { name })
  await fill(dialog, fields)
  await press(dialog, submit)
  return dialog
}

export async function signOut(page: Page) {
  await accountMenu(page).click()
  await page.getByRole('menuitem', { name: 'Sign out' }).click()
  await expect(accountMenu(page)).toBeHidden()
}

/** Runs `code` in each worker before its own. Playwright's scripts and clock reach only pages. */
export const prepareWorkers = (page: Page, code: string) =>
  page.context().route('**/assets/worker-*.js', async (route) => {
    const response = await route.fetch()
    await route.fulfill({ response, body: `${code};${await response.text()}` })
  })
