import { defineConfig } from '@playwright/test'
import { findChromium } from './scripts/chromium.js'

export default defineConfig({
  testDir: 'e2e',
  testIgnore: 'e2e/install/**',
  // Each worker runs a network of its own, and an outside chain is one.
  workers: process.env.E2E_CHAIN ? 1 : 2,
  forbidOnly: true,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  reporter: 'list',
  globalSetup: './e2e/demo-folder.ts',
  use: {
    actionTimeout: 30_000,
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: findChromium() },
    // Requests that a service worker answers would pass by the tests' faults. `offline.spec.ts` allows it.
    contextOptions: { serviceWorkers: 'block', reducedMotion: 'reduce' },
  },
})
