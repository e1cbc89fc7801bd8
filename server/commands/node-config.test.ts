import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { launch, scratchFolder } from '../testing/cli.ts'

const folder = scratchFolder()
let files = 0

function check(command: string, content: object | Buffer, ...flags: string[]) {
  const path = join(folder, `${files++}.json`)
  writeFileSync(path, Buffer.isBuffer(content) ? content : JSON.stringify(content))
  return launch([command, '--check', '--config', path, ...flags]).exited
}

test.concurrent(
  'flags win over the file and the file over defaults, and what is printed can be used again',
  async () => {
    const file = { worker: 3, port: 1, data: 'files', requireUploadToken: true, sync: { downloads: 2 } }
    const fromNotepad = Buffer.from(`\ufeff${JSON.stringify(file)}\r\n`, 'utf16le')
    const { stdout } = await check('storage', fromNotepad, '--port', '2', '--buckets', '0,4')
    expect(JSON.parse(stdout)).toMatchObject({
      ...file,
      port: 2,
      buckets: [0, 4],
      data: join(folder, 'files'),
      allowPrivateNodes: false,
      sync: { downloads: 2, intervalMinutes: 20 },
    })
    expect(JSON.parse((await check('storage', JSON.parse(stdout))).stdout)).toEqual(JSON.parse(stdout))
  },
)

test.concurrent.each([
  ['storage', { worker: 0, scrub: { days: 1 } }, /scrub: Unknown key "days"\. The keys are enabled, intervalDays/],
  ['storage', { worker: 0, constraints: { video: { mp4: {} } } }, /constraints\.video\.mp4: Expected a media type/],
  ['distributor', { worker: 0, cachesize: 5 }, /Unknown key "cachesize"\. The keys are .*cacheSize/],
  ['distributor', { cacheSize: 5 }, /^Name the operator with --worker/],
])('%s refuses %j in one line', async (command, file, message) => {
  const { code, stderr } = await check(command, file)
  expect([code, stderr.trimEnd().split('\n')]).toEqual([1, [expect.stringMatching(message)]])
})
