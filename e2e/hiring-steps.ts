import { expect, type Locator, type Page } from '@playwright/test'
import { fill, press } from './account-steps.ts'
import { GROUP, type Person } from './hiring-network.ts'
import { visit } from './steps.ts'

export const GROUP_PAGE = `/hiring/group/${GROUP}`

export const see = (scope: Page | Locator, text: string | RegExp) => expect(scope.getByText(text).first()).toBeVisible()
export const fact = (page: Page, name: string) => page.locator(`dt:text-is("${name}") + dd`).first()

export async function confirmAs(page: Page, { password }: Person) {
  const prompt = page.getByRole('dialog', { name: 'Confirm with your password' })
  await prompt.getByLabel('Password', { exact: true }).fill(password)
  await press(prompt, 'Confirm')
  await expect(prompt).toBeHidden()
}

/** Fills in the dialog that is open, and sends it. `payer` confirms it with their password. */
export async function send(page: Page, fields: Record<string, string>, submit: string, payer?: Person) {
  const dialog = page.getByRole('dialog')
  await fill(dialog, fields)
  await press(dialog, submit)
  if (payer) await confirmAs(page, payer)
  await expect(dialog).toHaveCount(0)
}

export async function choose(page: Page, menu: string, item: string) {
  await press(page, menu)
  await page.getByRole('menuitem', { name: item }).click()
}

export async function fillOpening(page: Page, title: string, fields: Record<string, string> = {}) {
  await visit(page, `${GROUP_PAGE}/new`)
  await fill(page, { Title: title, Description: 'You will **test** apps.', 'Stake in JOY': '400', ...fields })
}

export async function publish(page: Page) {
  await press(page, 'Publish opening')
  await page.waitForURL('**/hiring/opening/*')
  return page.url()
}
