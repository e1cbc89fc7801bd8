/** The npm scripts that must work on a fresh clone: `node scripts/run.js <task> [arguments]`. */
import './require-node.js'
import { spawnSync } from 'node:child_process'
import { prepare, ROOT } from './prepare.js'

/** @type {(...args: string[]) => void} */
function node(...args) {
  const { status } = spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}

async function prepareWithBrowser() {
  prepare({ app: true })
  const { ensureChromium } = await import('./chromium.js')
  ensureChromium()
}

const [task = '', ...args] = process.argv.slice(2)

/** @type {Record<string, () => unknown>} */
const tasks = {
  build: () => prepare({ app: true }),
  async test() {
    await prepareWithBrowser()
    node('node_modules/vitest/vitest.mjs', 'run')
    node('node_modules/@playwright/test/cli.js', 'test')
  },
  async install() {
    await prepareWithBrowser()
    node('node_modules/@playwright/test/cli.js', 'test', '--config', 'e2e/install/playwright.config.ts', ...args)
  },
  async conformance() {
    await prepareWithBrowser()
    node('--import', 'tsx', 'conformance/cli.ts', ...args)
  },
  async tour() {
    await prepareWithBrowser()
    node('--import', 'tsx', 'scripts/tour/cli.ts', ...args)
  },
  async bench() {
    await prepareWithBrowser()
    node('--import', 'tsx', 'bench/cli.ts', ...args)
  },
}

await tasks[task]?.()
