/** `npm run conformance -- DIR` holds Tributary against the interface files of Joystream's own projects. */
import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { checkAuthApi } from './auth-api.ts'
import { checkChainDescription } from './chain-description.ts'
import { checkContentSystem } from './content-system.ts'
import { checkDistributorApi, checkStorageApi } from './node-apis.ts'
import { checkOperations } from './operations.ts'
import { checkAppOnUpstreams } from './upstream-app.ts'

/** Each check is given the path of its file, and returns what differs. */
type Check = [file: string, what: string, check: (path: string) => string[] | Promise<string[]>]

const IN_BROWSER: Check = [
  'orion.graphql',
  'The built app on stand-ins for Orion and the query node',
  checkAppOnUpstreams,
]

const CHECKS: Check[] = [
  ['chain-metadata.json', 'Our description of the runtime', checkChainDescription],
  ['orion-auth.openapi.yml', 'The gateway’s auth API', checkAuthApi],
  ['colossus.openapi.yaml', 'The storage node’s answers', checkStorageApi],
  ['argus-public.openapi.yml', 'The distributor’s answers', checkDistributorApi],
  ['orion.graphql', 'The app’s content operations', (path) => checkOperations('content', path)],
  ['query-node.graphql', 'The app’s governance operations', (path) => checkOperations('governance', path)],
  ['content-system', 'The import of class and schema files', checkContentSystem],
  IN_BROWSER,
]

function refuse(reason: string): never {
  console.error(reason)
  process.exit(2)
}

const argument = process.argv[2] ?? refuse('Usage: npm run conformance -- DIR')
// npm runs a script in the project's folder, wherever it was called from.
const folder = resolve(process.env.INIT_CWD ?? '', argument)
const missing = CHECKS.map(([file]) => file).filter((file) => !existsSync(resolve(folder, file)))
if (missing.length) refuse(`${folder} lacks ${[...new Set(missing)].join(', ')}.`)

const run = ([file, , check]: Check): Promise<string[]> =>
  Promise.resolve(resolve(folder, file))
    .then(check)
    .catch((error: Error) => [`It could not be checked: ${error.message}`])

// Its network and browser are processes of their own, so it goes on beside the others.
const inBrowser = run(IN_BROWSER)
let failed = false
for (const entry of CHECKS) {
  const [file, what] = entry
  const differences = await (entry === IN_BROWSER ? inBrowser : run(entry))
  console.log(`${differences.length ? '✗' : '✓'} ${what}, against ${file}`)
  for (const difference of differences) console.log(`    ${difference}`)
  failed ||= differences.length > 0
}
process.exit(failed ? 1 : 0)
