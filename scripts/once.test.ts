import { execFile, spawnSync } from 'node:child_process'
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { scratchFolder } from '#server/testing/cli.ts'

const COMMAND = `
  import { appendFileSync, existsSync } from 'node:fs'
  import { once } from '${new URL('once.js', import.meta.url)}'
  once('lock', () => existsSync('built'), () => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300)
    appendFileSync('built', 'once')
  })
  if (!existsSync('built')) process.exit(1)`

const run = (cwd: string) => promisify(execFile)(process.execPath, ['--input-type=module', '-e', COMMAND], { cwd })

test('of commands that start together one builds, and all go on with its build', async () => {
  const folder = scratchFolder()
  await Promise.all([run(folder), run(folder), run(folder)])
  expect(readFileSync(join(folder, 'built'), 'utf8')).toBe('once')
  expect(readdirSync(folder)).toEqual(['built'])
})

test('a command that was killed keeps nobody waiting', async () => {
  const folder = scratchFolder()
  writeFileSync(join(folder, 'lock'), String(spawnSync(process.execPath, ['--version']).pid))
  expect(await run(folder)).toMatchObject({ stderr: '' })
  expect(readdirSync(folder)).toEqual(['built'])
})
