import { AxeBuilder } from '@axe-core/playwright'
import type { Page } from '@playwright/test'

export const WIDE = { width: 1280, height: 800 }
const PHONE = { width: 360, height: 740 }
/** The wide window at a zoom of 200%. */
const ZOOMED = { width: WIDE.width / 2, height: WIDE.height / 2 }

/** axe is slow, so it gets each theme and each layout once. */
const VIEWS = [
  { size: WIDE, colorScheme: 'light', hasAxe: true },
  { size: WIDE, colorScheme: 'dark', hasAxe: false },
  { size: ZOOMED, colorScheme: 'light', hasAxe: false },
  { size: PHONE, colorScheme: 'light', hasAxe: false },
  { size: PHONE, colorScheme: 'dark', hasAxe: true },
] as const

/** Saves the page in every view, and returns what is wrong with it. */
export async function photograph(page: Page, file: string, usesAxe: boolean): Promise<string[]> {
  const faults = new Set<string>()
  for (const { size, colorScheme, hasAxe } of VIEWS) {
    await page.setViewportSize(size)
    await page.emulateMedia({ colorScheme })
    await page.evaluate(() => new Promise(requestAnimationFrame))
    await page.screenshot({ path: `${file}-${size.width}-${colorScheme}.png`, fullPage: size !== ZOOMED })
    if (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
      faults.add(`wider than ${size.width} px`)
    if (!hasAxe || !usesAxe) continue
    const { violations } = await new AxeBuilder({ page })
      .options({ resultTypes: ['violations'] })
      .setLegacyMode()
      .analyze()
    for (const { id, nodes } of violations) faults.add(`${id} at ${nodes[0]?.html.slice(0, 160)}`)
  }
  await page.setViewportSize(WIDE)
  return [...faults]
}
