import { readdirSync, truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeEach, describe, expect, test } from 'vitest'
import { scratchFolder } from '#server/testing/cli.ts'
import { bytesOf, openDoor } from '#server/testing/nodes.ts'
import { createDistributor } from './service.ts'
import { addFile, startIndex, startSource } from './testing/sources.ts'

const MB = 1_000_000
const PATIENTLY = { timeout: 20_000, interval: 10 }
const [door, index, healthy] = [await openDoor(), await startIndex(), await startSource()]
let folder: string

async function start(changes = {}, cacheBytes = 100 * MB) {
  await door.shut()
  const settings = { allowPrivateNodes: true, ...changes }
  door.service = await createDistributor({ folder, graphqlUrl: index.url, workerId: 0, cacheBytes, settings })
}

beforeEach(() => {
  folder = scratchFolder()
  index.isDown = false
  return start()
})

const get = ({ id }, headers = {}, method = 'GET') => fetch(`${door.url}/api/v1/assets/${id}`, { method, headers })
const head = (file, headers = {}) => get(file, headers, 'HEAD')
const stateOf = async (file) => (await head(file)).headers.get('x-cache')
const pathOf = ({ headers }: Response) => `${headers.get('x-cache')} ${headers.get('x-data-source')}`
const isWhole = async (response: Response, { bytes }) => (await bytesOf(response)).equals(bytes)
const onDisk = () => ['files', 'incoming'].flatMap((name) => readdirSync(join(folder, name)))

async function warm(file) {
  expect(await isWhole(await get(file), file)).toBe(true)
  await expect.poll(() => stateOf(file), PATIENTLY).toBe('hit')
  return file
}

describe.each(['miss', 'pending', 'hit'])('in the state %s', (state) => {
  const SIZE = 3 * MB
  async function prepare() {
    const source = await startSource({ stopAt: state === 'pending' ? MB : Infinity })
    const file = await addFile(SIZE, [source])
    if (state === 'hit') await warm(file)
    if (state === 'pending') await bytesOf(await get(file, { range: 'bytes=0-0' }))
    return { file, source }
  }

  test.each([
    ['bytes=0-1', 0, 1, 'local'],
    ['bytes=100-', 100, SIZE - 1, 'local'],
    ['bytes=-500', SIZE - 500, SIZE - 1, state === 'hit' ? 'local' : 'external'],
  ])('%s is answered exactly, and HEAD agrees', async (range, first, last, from) => {
    const { file, source } = await prepare()
    const answers = [await head(file, { range }), await get(file, { range })]
    source.release()
    for (const { status, headers } of answers)
      expect({ status, ...Object.fromEntries(headers) }).toMatchObject({
        status: 206,
        'x-cache': state,
        'content-range': `bytes ${first}-${last}/${SIZE}`,
        'content-length': String(last - first + 1),
        'accept-ranges': 'bytes',
        'cache-control': state === 'hit' ? 'public, max-age=31536000' : 'max-age=180, must-revalidate',
      })
    expect(pathOf(answers[1])).toBe(`${state} ${from}`)
    expect(answers[1].headers.get('content-type')).toMatch(from === 'local' ? 'image/gif' : /gif|octet-stream/)
    expect(await isWhole(answers[1], { bytes: file.bytes.subarray(first, last + 1) })).toBe(true)
  })

  test('a range past the end and each condition are answered without fetching', async () => {
    const { file, source } = await prepare()
    const [asked, etag] = [source.ranges.length, `"${file.hash}"`]
    const beyond = await get(file, { range: `bytes=${SIZE}-` })
    expect([beyond.status, beyond.headers.get('content-range')]).toEqual([416, `bytes */${SIZE}`])
    const answers = [
      await get(file, { 'if-none-match': etag }),
      await get(file, { 'if-match': '"other"' }),
      await head(file, { 'if-range': etag, range: 'bytes=0-1' }),
      await head(file, { 'if-range': '"other"', range: 'bytes=0-1' }),
    ]
    expect(answers.map(({ status }) => status)).toEqual([304, 412, 206, 200])
    expect([source.ranges.length, await stateOf(file)]).toEqual([asked, state])
  })
})

test('many viewers share one download, and watch while it arrives', async () => {
  const source = await startSource({ stopAt: MB })
  const file = await addFile(2 * MB, [source])
  const viewers = await Promise.all(Array.from({ length: 10 }, () => get(file)))
  expect(viewers.map(pathOf).sort()).toEqual(['miss local', ...Array(9).fill('pending local')])
  source.release()
  for (const viewer of viewers) expect(await isWhole(viewer, file)).toBe(true)
  expect(source.ranges).toEqual(['all'])
})

describe('sources', () => {
  test.each(['breaks off', 'goes silent'])('when one %s halfway, another goes on from there', async (fault) => {
    await start({ sourceTimeoutSeconds: fault === 'goes silent' ? 0.5 : 60 })
    const [failing, spare] = [await startSource({ stopAt: MB }), await startSource()]
    const file = await addFile(2 * MB, [failing, spare])
    spare.isDown = true
    const viewers = await Promise.all([get(file), get(file)])
    spare.isDown = false
    if (fault === 'breaks off') failing.drop()
    for (const viewer of viewers) expect(await isWhole(viewer, file)).toBe(true)
    expect(spare.ranges.at(-1)).toMatch(/^bytes=[1-9]\d+-1999999$/)
  })

  test('when the only one stops halfway, both viewers are cut off, and nothing stays pending or cached', async () => {
    const source = await startSource({ stopAt: MB })
    const file = await addFile(2 * MB, [source])
    const viewers = await Promise.all([get(file), get(file)])
    source.drop()
    for (const viewer of viewers) await expect(bytesOf(viewer)).rejects.toThrow()
    await expect.poll(() => stateOf(file), PATIENTLY).toBe('miss')
    expect([onDisk(), (await get(file)).status]).toEqual([[], 502])

    source.isDown = false
    source.release()
    await warm(file)
  })

  test('a silent one is overtaken, and it and a slow one then come after the fast one', async () => {
    await start({ sourceTimeoutSeconds: 120 })
    const sources = [await startSource({ isSilent: true }), await startSource({ delayMs: 2000 }), await startSource()]
    for (let count = 0; count < 4; count++) await warm(await addFile(1000, sources))
    expect(sources[2].ranges).toHaveLength(4)
    for (const { ranges } of sources.slice(0, 2)) expect(ranges.length).toBeLessThan(4)
  })

  test('a wrong small file is replaced unseen, and a wrong large one is never completed or kept', async () => {
    const wrong = await startSource({ isWrong: true })
    await warm(await addFile(50_000, [wrong, healthy]))
    expect(wrong.ranges).toEqual(['all'])

    const [before, large] = [onDisk(), await addFile(2 * MB, [wrong])]
    expect(
      await get(large)
        .then((answer) => answer.ok && bytesOf(answer))
        .catch(() => false),
    ).toBe(false)
    await expect.poll(() => stateOf(large), PATIENTLY).toBe('miss')
    expect(onDisk()).toEqual(before)
  })

  test('one at a private address is not contacted unless that is allowed', async () => {
    await start({ allowPrivateNodes: false })
    const source = await startSource()
    expect([(await get(await addFile(100, [source]))).status, source.ranges]).toEqual([502, []])
  })
})

describe('the cache', () => {
  const status = async () => (await fetch(`${door.url}/api/v1/status`)).json()

  test('evicts the large and unpopular first, and remembers popularity over a restart', async () => {
    await start({}, MB)
    const [popular, small, large] = [
      await warm(await addFile(400_000, [healthy])),
      await warm(await addFile(10_000, [healthy])),
      await warm(await addFile(300_000, [healthy])),
    ]
    for (let count = 0; count < 5; count++) await bytesOf(await get(popular))
    await start({}, MB)
    await warm(await addFile(400_000, [healthy]))
    expect(await Promise.all([popular, small, large].map(stateOf))).toEqual(['hit', 'hit', 'miss'])
    expect(await status()).toMatchObject({ objectsInCache: 3, storageUsed: 810_000, storageLimit: MB })

    await start({}, 20_000)
    expect(onDisk()).toEqual([small.hash])
  })

  test('outlives its state file, and fetches again a file that was changed on disk', async () => {
    const file = await warm(await addFile(MB, [healthy]))
    await door.shut()
    writeFileSync(join(folder, 'state.json'), '{')
    await start()
    expect(pathOf(await get(file))).toBe('hit local')
    truncateSync(join(folder, 'files', file.hash), 10)
    await warm(file)
  })

  test('passes on what is too large for it', async () => {
    await start({ maxItemMiB: 1 })
    const file = await addFile(2 * MB, [healthy])
    const answer = await get(file)
    expect([pathOf(answer), await isWhole(answer, file), onDisk()]).toEqual(['miss external', true, []])
    expect(answer.headers.get('content-type')).toBe('application/octet-stream')
  })
})

test('past its limits it passes files on, and then refuses at once', async () => {
  await start({ maxDownloads: 1, maxRelays: 1, maxConnections: 3 })
  const source = await startSource({ stopAt: MB })
  const [first, second] = [await addFile(2 * MB, [source]), await addFile(2 * MB, [source])]
  const answers = []
  for (const file of [first, second, second, first, first]) answers.push(await get(file))
  expect(answers.map((answer) => (answer.ok ? pathOf(answer) : answer.status))).toEqual([
    'miss local',
    'miss external',
    503,
    'pending local',
    503,
  ])
  expect(answers[4].headers.get('retry-after')).toBe('1')
  source.release()
  await Promise.all(answers.map(bytesOf))
  await expect.poll(() => stateOf(first), PATIENTLY).toBe('hit')
  await warm(second)
})

test('what is unknown, unaccepted or another node’s is told apart', async () => {
  const [unaccepted, foreign] = [await addFile(100, []), await addFile(100, [])]
  Object.assign(unaccepted, { isAccepted: false })
  Object.assign(foreign, { workerId: 7 })
  const answers = await Promise.all([{ id: 99_999 }, unaccepted, foreign, { id: 'x' }].map((file) => get(file)))
  expect(answers.map(({ status }) => status)).toEqual([404, 404, 421, 400])

  await start({ buckets: ['3:1'] })
  expect((await get(await addFile(100, [healthy]))).status).toBe(421)
  expect(await (await fetch(`${door.url}/api/v1/buckets`)).json()).toEqual({ bucketIds: ['3:1'] })
})

test('hiding ends an answer under way and empties the cache; without the gateway, its last word stands', async () => {
  await start({ recheckSeconds: 0.05 })
  const [shown, cached] = [await warm(await addFile(100, [healthy])), await warm(await addFile(100, [healthy]))]
  const playing = await addFile(2 * MB, [await startSource({ stopAt: MB })])
  const viewer = await get(playing)
  cached.isHidden = playing.isHidden = true
  await expect(bytesOf(viewer)).rejects.toThrow()
  await expect.poll(async () => (await get(cached)).status, PATIENTLY).toBe(404)
  await door.service.prune()
  expect(readdirSync(join(folder, 'files'))).toEqual([shown.hash])

  index.isDown = true
  await expect.poll(async () => (await fetch(`${door.url}/ready`)).status, PATIENTLY).toBe(503)
  const answers = await Promise.all([shown, cached, { id: 99_998 }].map((file) => get(file)))
  expect(answers.map(({ status }) => status)).toEqual([200, 404, 503])
})
