/**
 * Writes this version's data folder and export to `server/fixtures/<version>`, for every later version to open.
 * Run it before a release. What a released version has written is never written again.
 */
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { brotliCompressSync, constants, gunzipSync } from 'node:zlib'
import { VERSION } from '#server/service/package.ts'
import { launch, launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { FIXTURES, leaveKeptData, OPERATOR_SECRET } from '#server/testing/kept-data.ts'

const [data, backup, target] = [scratchFolder(), join(scratchFolder(), 'backup.tar.gz'), join(FIXTURES, VERSION)]

async function run(...args: string[]): Promise<void> {
  const { code, stderr } = (await launch([...args, '--data', data]).exited) as { code: number; stderr: string }
  if (code !== 0) throw new Error(stderr)
}

const network = await launchUntilReady(['start', '--port', '0', '--data', data, '--no-demo'], { OPERATOR_SECRET })
await leaveKeptData(network.url).finally(network.stop)

rmSync(target, { recursive: true, force: true })
mkdirSync(target, { recursive: true })
await run('export', join(target, 'export.json'))
await run('backup', backup)

// An empty PostgreSQL holds three copies of its catalogue, which only a wide window packs as one.
const params = { [constants.BROTLI_PARAM_LGWIN]: 24, [constants.BROTLI_PARAM_QUALITY]: 10 }
writeFileSync(join(target, 'backup.tar.br'), brotliCompressSync(gunzipSync(readFileSync(backup)), { params }))
console.log(`Wrote ${target}`)
