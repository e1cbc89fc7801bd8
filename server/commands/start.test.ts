import { once } from 'node:events'
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { expect, onTestFinished, test, vi } from 'vitest'
import { launch, launchUntilReady, scratchFolder } from '../testing/cli.ts'

const start = (folder: string, port = 0) => ['start', '--no-demo', '--port', String(port), '--data', folder]

/** The one line that a refusal prints. */
async function refusal(args: string[], env?: Record<string, string>) {
  const { code, stdout, stderr } = await launch(args, env).exited
  expect({ code, stdout, lines: stderr.trimEnd().split('\n').length }).toEqual({ code: 1, stdout: '', lines: 1 })
  return stderr.trimEnd()
}

test('a busy port is named, and no data folder is made', async () => {
  const other = createServer().listen(0, '127.0.0.1')
  onTestFinished(() => void other.close())
  await once(other, 'listening')
  const [{ port }, folder] = [other.address(), join(scratchFolder(), 'new')]

  expect(await refusal(start(folder, port))).toBe(`Port ${port} is already in use. Choose another with --port.`)
  expect(existsSync(folder)).toBe(false)
})

test('a port that browsers refuse is named', async () => {
  expect(await refusal(start(scratchFolder(), 4190))).toBe(
    'Browsers refuse to open port 4190. Choose another with --port.',
  )
})

test('a Node that is too old is named', async () => {
  const pretend = join(scratchFolder(), 'old-node.cjs')
  writeFileSync(pretend, `Object.defineProperty(process.versions, 'node', { value: '18.20.4' })`)
  const folder = scratchFolder()

  expect(await refusal(start(folder), { NODE_OPTIONS: `--require ${pretend}` })).toMatch(
    /needs Node 20\.19.*this is 18\.20\.4/,
  )
  expect(readdirSync(folder)).toEqual([])
})

test('a data folder that cannot be written is named, with the cause', async () => {
  const file = join(scratchFolder(), 'notes.txt')
  writeFileSync(file, 'mine')

  expect(await refusal(start(join(file, 'data')))).toMatch(/^Cannot write to the data folder .*: a file is in the way/)
  expect(readFileSync(file, 'utf8')).toBe('mine')
})

test('a folder of something else, or of a newer version, is left as it is', async () => {
  const [foreign, newer] = [scratchFolder(), scratchFolder()]
  mkdirSync(join(foreign, 'storage'))
  writeFileSync(join(newer, 'network.json'), '{"format":999}')

  expect(await refusal(start(foreign))).toContain('is not a local network’s')
  expect(await refusal(start(newer))).toContain('was written by a newer Tributary')
  expect([readdirSync(foreign), readdirSync(newer)]).toEqual([['storage'], ['network.json']])
})

test('a first start that was killed is begun again, and the folder then takes no second network', async () => {
  const folder = scratchFolder()
  const first = launch(start(folder))
  await vi.waitUntil(() => first.output.stdout.includes('Creating a new network'), { timeout: 60_000 })
  first.child.kill('SIGKILL')
  await first.exited

  const network = await launchUntilReady(start(folder))
  onTestFinished(() => void network.stop())
  expect(await refusal(start(folder))).toMatch(/^The data folder .* is in use by another Tributary/)
  const config = await (await fetch(`${network.url}/config.json`)).json()
  expect(config).toMatchObject({ appName: 'Tributary' })
  expect(config).not.toHaveProperty('demoAccounts')
  expect(await network.stop()).toMatchObject({ code: 0, stderr: '' })
}, 180_000)
