/** Installs and builds what is missing or out of date. It must work before anything is installed. */
import { spawnSync } from 'node:child_process'
import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { once } from './once.js'

export const ROOT = fileURLToPath(new URL('..', import.meta.url))

const LOCK = join(ROOT, 'dist', 'lock')

const SHARED_SOURCES = ['package-lock.json', 'vite.config.ts', 'protocol']

const BUILDS = {
  server: { sources: [...SHARED_SOURCES, 'server', 'mocks/demo'], flags: ['--ssr', 'server/cli.ts'] },
  app: {
    sources: [...SHARED_SOURCES, 'src', 'workers', 'public', 'index.html', 'scripts/offline-plugin.ts'],
    flags: [],
  },
}

/**
 * Progress goes to standard error, which leaves standard output to the command.
 * @type {(what: string, command: string, args: string[]) => void}
 */
function step(what, command, args) {
  console.error(`${what}…`)
  const { status } = spawnSync(command, args, {
    cwd: ROOT,
    // Under Vitest it is "test", and Vite would then bundle React's development build.
    env: { ...process.env, NODE_ENV: 'production' },
    stdio: ['ignore', 2, 2],
    shell: command === 'npm' && process.platform === 'win32',
  })
  if (status === 0) return
  console.error(`${what} failed; the cause is above.`)
  process.exit(1)
}

/** @type {(file: string) => Record<string, { version: string, optional?: boolean }>} */
const packagesIn = (file) =>
  existsSync(join(ROOT, file)) ? JSON.parse(readFileSync(join(ROOT, file), 'utf8')).packages : {}

function isInstalled() {
  const installed = packagesIn('node_modules/.package-lock.json')
  const wanted = Object.entries(packagesIn('package-lock.json')).filter(([path, { optional }]) => path && !optional)
  return wanted.every(([path, { version }]) => installed[path]?.version === version)
}

function install() {
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error']
  once(LOCK, isInstalled, () => step('Installing packages', 'npm', ['ci', ...flags]))
}

/** @type {(path: string) => string[]} */
const filesUnder = (path) =>
  statSync(path).isDirectory()
    ? readdirSync(path)
        .sort()
        .flatMap((name) => filesUnder(join(path, name)))
    : [path]

/** @type {(sources: string[]) => string} */
function fingerprint(sources) {
  const hash = createHash('sha256')
  for (const file of sources.flatMap((source) => filesUnder(join(ROOT, source)))) {
    if (!/\.test\.tsx?$/.test(file)) hash.update(file.slice(ROOT.length)).update(readFileSync(file))
  }
  return hash.digest('hex')
}

/**
 * A build is made aside and then moved into place, so that an interrupted one is never used.
 * @type {(name: keyof typeof BUILDS) => void}
 */
function build(name) {
  const [folder, draft] = [join(ROOT, 'dist', name), join(ROOT, 'dist', `${name}.draft`)]
  const [stamp, sources] = [`${folder}.sources`, fingerprint(BUILDS[name].sources)]
  const isCurrent = () => existsSync(folder) && existsSync(stamp) && readFileSync(stamp, 'utf8') === sources
  once(LOCK, isCurrent, () => {
    const flags = [...BUILDS[name].flags, '--outDir', draft, '--emptyOutDir', '--logLevel', 'warn']
    step(`Building the ${name}`, process.execPath, ['node_modules/vite/bin/vite.js', 'build', ...flags])
    rmSync(folder, { recursive: true, force: true })
    renameSync(draft, folder)
    writeFileSync(stamp, sources)
  })
}

/** @type {(needs: { app?: boolean, server?: boolean }) => void} */
export function prepare({ app = false, server = true }) {
  // An installed package has its build, and no sources.
  if (!existsSync(join(ROOT, 'vite.config.ts'))) return
  install()
  if (server) build('server')
  if (app) build('app')
}
