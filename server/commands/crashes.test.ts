/** The real gateway on its embedded database, through kills, a power cut, a stop and a backup. */
import fs, { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { syncBuiltinESMExports } from 'node:module'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { once } from 'node:events'
import { create } from 'tar'
import { expect, test, vi } from 'vitest'
import { openDatabase } from '#server/gateway/db/open.ts'
import { restore } from '#server/local/backup.ts'
import { waitForIndex, waitUntil } from '#server/service/graphql.ts'
import { Browser, signUp } from '#server/testing/accounts.ts'
import { launch, launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { startChain, startGateway } from '#server/testing/services.ts'
import { snapshotOfIndex } from '#server/testing/snapshots.ts'
import { lifetime } from '#server/testing/started.ts'
import { startTraffic } from '#server/testing/traffic.ts'

const [KILLS, BLOCKS] = [Number(process.env.KILLS ?? 2), Number(process.env.KILL_BLOCKS ?? 40)]

vi.setConfig({ testTimeout: 240_000 })

const chain = await startChain()
const steadyFolder = scratchFolder()
const steadyDb = lifetime.own(await openDatabase(steadyFolder))
const folder = join(scratchFolder(), 'gateway')
cpSync(steadyFolder, folder, { recursive: true })
const steady = await startGateway(chain, {}, steadyDb)

const ENV = { FAUCET_KEY: '//Eve', LOG_LEVEL: 'info' }
const start = () => launchUntilReady(['gateway', '--port', '0', '--data', folder, '--chain', chain.url], ENV)
const run = (...args: string[]) => launch(args, ENV).exited

async function reading<T>(place: string, read: (db) => Promise<T>) {
  const db = await openDatabase(place)
  return read(db).finally(() => db.close())
}

test('an acknowledged sign-up survives a power cut', async () => {
  // The copy stands for the disk: from now on, a file reaches it only by fsync.
  const disk = scratchFolder()
  cpSync(steadyFolder, disk, { recursive: true })
  const spy = vi.spyOn(fs, 'fsyncSync').mockImplementation((fd) => {
    const stats = fs.fstatSync(fd)
    const names = stats.isFile() ? (readdirSync(steadyFolder, { recursive: true }) as string[]) : []
    const name = names.find((each) => statSync(join(steadyFolder, each)).ino === stats.ino)
    if (name) cpSync(join(steadyFolder, name), join(disk, name))
  })
  syncBuiltinESMExports()
  const browser = new Browser(steady.url)
  // The power goes as the account is acknowledged, before the login that follows.
  const logIn = browser.logIn.bind(browser)
  browser.logIn = (key) => (spy.mockRestore(), syncBuiltinESMExports(), logIn(key))
  const { artifacts } = await signUp(browser)

  expect(await reading(disk, (db) => db.selectFrom('encryptionArtifacts').select('encryptedSeed').execute())).toEqual([
    { encryptedSeed: artifacts.encryptedSeed },
  ])
})

test('killed at random points, it ends with the index of an unbroken run, and with every sign-up', async () => {
  await (
    await startTraffic(chain)
  )(BLOCKS)
  const { number } = await chain.finalised()
  const heights = Array.from({ length: KILLS }, () => Math.floor(Math.random() * number * 0.8)).sort((a, b) => a - b)
  for (const height of heights) {
    const gateway = await start()
    await waitForIndex(`${gateway.url}/graphql`, height)
    await gateway.stop('SIGKILL')
  }
  const gateway = await start()
  const { email, artifacts, browser } = await signUp(new Browser(gateway.url))
  await browser.get('/artifacts', { id: artifacts.id, email })
  expect((await run('backup', join(scratchFolder(), 'b.tar.gz'), '--data', folder)).stderr).toMatch(/is in use/)
  const { stderr } = await gateway.stop('SIGKILL')

  await steady.caughtUp()
  await reading(folder, async (db) => {
    expect(await snapshotOfIndex(db), `killed at ${heights}`).toEqual(await snapshotOfIndex(steady.db))
    expect(await db.selectFrom('encryptionArtifacts').select('lookupId').execute()).toEqual([
      { lookupId: artifacts.id },
    ])
  })

  const lines = stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line))
  expect(lines).toContainEqual(
    expect.objectContaining({ service: 'gateway', req: { method: 'GET', path: '/api/v1/artifacts' } }),
  )
  for (const secret of [artifacts.id, artifacts.encryptedSeed, email.split('@')[0], browser.cookie.slice(11), 'Eve'])
    expect(stderr).not.toContain(secret)
})

test('a stop lets a request finish, and takes no new one', async () => {
  const gateway = await start()
  const slow = request(`${gateway.url}/api/v1/anonymous-auth`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
  })
  slow.write('{')
  await waitUntil('the request to arrive', async () => gateway.output.stderr.includes('anonymous-auth'))
  const exited = gateway.stop('SIGTERM')
  await waitUntil('the port to close', () =>
    fetch(`${gateway.url}/health`).then(
      () => false,
      () => true,
    ),
  )
  const [response] = await once(slow.end('}'), 'response')
  expect([response.resume().statusCode, (await exited).code]).toEqual([200, 0])
})

const backup = join(scratchFolder(), 'backup.tar.gz')

test('a backup and an export are private, and bring the gateway back elsewhere', async () => {
  const [copy, file] = [join(scratchFolder(), 'copy'), join(scratchFolder(), 'export.json')]
  expect(await run('backup', backup, '--data', folder)).toMatchObject({ code: 0 })
  expect(await run('restore', backup, '--data', copy)).toMatchObject({ code: 0 })
  expect(await run('export', file, '--data', copy)).toMatchObject({
    code: 0,
    stdout: expect.stringMatching(/ 1 {2}account\n/),
  })
  if (process.platform !== 'win32')
    expect([backup, file].map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o600])

  const refusals = await Promise.all([
    run('restore', backup, '--data', copy),
    run('backup', file, '--data', folder),
    run('import', backup, '--data', join(copy, 'new')),
    run('gateway', '--check', '--role', 'api'),
  ])
  expect(refusals.map(({ code, stderr }) => `${code} ${stderr}`)).toEqual(
    [/is not empty/, /exists already/, /Cannot read/, /needs PostgreSQL/].map((cause) =>
      expect.stringMatching(`^1 .*${cause.source}.*\n$`),
    ),
  )
  expect(existsSync(join(copy, 'new'))).toBe(false)
})

test('a bad backup is named, and leaves nothing behind', async () => {
  const source = scratchFolder()
  writeFileSync(join(source, 'file'), Buffer.from(crypto.getRandomValues(new Uint8Array(50_000))))
  fs.symlinkSync('file', join(source, 'link'))
  const packed = (prefix: string, ...names: string[]) =>
    create({ cwd: source, prefix, sync: true }, names).read() as Buffer
  const good = packed('tributary-backup-1', 'file')
  const flipped = gzipSync(good)
  flipped[20_000] ^= 1

  const faults: [Buffer, RegExp][] = [
    [Buffer.from(''), /not a backup/],
    [Buffer.from('Some text. '.repeat(100)), /not a backup/],
    [packed('other', 'file'), /not a backup/],
    [packed('tributary-backup-2', 'file'), /newer Tributary/],
    [packed('tributary-backup-1', 'file', 'link'), /not a file or a folder/],
    [packed('tributary-backup-1/../..', 'file'), /contains '\.\.'/],
    [gzipSync(good).subarray(0, 30_000), /ends too early/],
    [good.subarray(0, 30_000), /ends too early/],
    [flipped, /damaged/],
  ]
  const [file, target] = [join(scratchFolder(), 'backup'), scratchFolder()]
  for (const [bytes, cause] of faults) {
    writeFileSync(file, bytes)
    await expect(restore(file, target)).rejects.toThrow(cause)
    expect(readdirSync(target)).toEqual([])
  }
  writeFileSync(file, good)
  await restore(file, target)
  expect(readFileSync(join(target, 'file')).equals(readFileSync(join(source, 'file')))).toBe(true)
})
