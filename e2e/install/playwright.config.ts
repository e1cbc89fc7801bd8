import { defineConfig } from '@playwright/test'
import base from '../../playwright.config.ts'

/** Apart from `npm test`, because these fetch packages and build the app anew. */
export default defineConfig({
  use: base.use,
  expect: base.expect,
  forbidOnly: true,
  reporter: 'list',
  workers: 1,
  timeout: 900_000,
  outputDir: '../../test-results/install',
})
