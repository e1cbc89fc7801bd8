import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join } from 'node:path'

/** The headless shell draws no window around the page, which makes tests much quicker. */
const NAMES = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable']
const MAC_APPS = ['Chromium', 'Google Chrome'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`)

const require = createRequire(import.meta.url)

/**
 * The browser named by `CHROMIUM`, or one on the path, or Playwright's own.
 * @returns {string | undefined}
 */
export function findChromium() {
  const onPath = NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)))
  const playwrights = require('@playwright/test').chromium.executablePath()
  return process.env.CHROMIUM ?? [...onPath, ...MAC_APPS, playwrights].find((path) => existsSync(path))
}

/** Installs a browser if there is none: Debian's where that is allowed, otherwise Playwright's. */
export function ensureChromium() {
  /** @type {(command: string, ...args: string[]) => boolean} */
  const run = (command, ...args) => spawnSync(command, args, { stdio: 'inherit' }).status === 0
  if (!findChromium() && process.getuid?.() === 0 && run('apt-get', 'update', '-qq'))
    run('apt-get', 'install', '-y', '-qq', 'chromium-headless-shell') ||
      run('apt-get', 'install', '-y', '-qq', 'chromium')
  if (!findChromium()) run(process.execPath, require.resolve('@playwright/test/cli'), 'install', 'chromium')
  if (!findChromium())
    throw new Error('No Chromium was found, and none could be installed. Install one, or name it in CHROMIUM.')
}
