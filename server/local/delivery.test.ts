/** A file's way from its publisher, through two storage nodes and the distributor, to a viewer. */
import { randomBytes } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { call } from '#protocol/chain/call.ts'
import { deleteVideoCall } from '#protocol/editing.ts'
import { createDistributor } from '#server/distributor/service.ts'
import { createStorageNode } from '#server/storage/service.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { bytesOf, openDoor, postFile, startBuckets } from '#server/testing/nodes.ts'
import { walkDistributor, walkStorageNode } from '../../conformance/node-walk.ts'
import { OpenApiJudge } from '../../conformance/openapi.ts'

const PATIENTLY = { timeout: 40_000, interval: 20 }

const [doors, distributor] = [[await openDoor(), await openDoor()], await openDoor()]
const folders = [scratchFolder(), scratchFolder()]
const network = await startBuckets([doors[0].url, doors[1].url], distributor.url)
const { chain, gateway, graphqlUrl, alice, payFor } = network

async function startNode(bucket: number, changes = {}) {
  await doors[bucket].shut()
  const settings = { buckets: [bucket], allowPrivateNodes: true, ...changes }
  return (doors[bucket].service = await createStorageNode(folders[bucket], network.operator, { graphqlUrl, settings }))
}

await Promise.all([startNode(0), startNode(1)])
distributor.service = await createDistributor({
  folder: scratchFolder(),
  graphqlUrl,
  workerId: 0,
  cacheBytes: 1e7,
  settings: { allowPrivateNodes: true, recheckSeconds: 0.1 },
})

const statusOf = async (url: string) => (await fetch(url, { method: 'HEAD' })).status
const json = async (node: number, route: string) => (await fetch(`${doors[node].url}/api/v1/${route}`)).json()
const pathOf = (node: number, { objectId }, shelf = 'objects') => join(folders[node], shelf, String(objectId))
const spoil = (node: number, object) => writeFileSync(pathOf(node, object), randomBytes(object.bytes.length))

async function expectWhole(url: string, { bytes }) {
  await expect.poll(() => statusOf(url), PATIENTLY).toBe(200)
  expect((await bytesOf(await fetch(url))).equals(bytes)).toBe(true)
}

async function publish(bytes?: Buffer, channelId?: bigint) {
  const object = await payFor(bytes, channelId)
  await postFile(object.target(), object.bytes)
  for (const url of object.copies) await expectWhole(url, object)
  await gateway.caughtUp()
  return object
}

const hide = ({ videoId }) =>
  chain.send(
    call('content.setVideoVisibilityAsModerator', { actor: { Lead: null }, videoId, isHidden: true, rationale: '0x' }),
    alice,
  )

test('only the file that was paid for is taken, once, and it reaches the other node and the viewer', async () => {
  const object = await payFor()
  const { bytes, hash } = object
  const upload = async (content = bytes) => {
    const response = await postFile(object.target(), content)
    return { status: response.status, ...(await response.json()) }
  }
  const refused = (cause: string) => ({ status: 400, type: 'upload', message: expect.stringContaining(cause) })
  expect(await upload(bytes.subarray(1))).toEqual(refused('has 4999 bytes, but 5000 are registered'))
  expect(await upload(Buffer.concat([bytes, bytes]))).toEqual(refused('larger than the 5000 bytes'))
  expect(await upload(randomBytes(5000))).toEqual(refused('hash'))
  expect([readdirSync(join(folders[0], 'incoming')), await statusOf(object.asset)]).toEqual([[], 404])

  expect(await upload()).toEqual({ status: 201, id: hash })
  for (const url of [...object.copies, object.asset]) await expectWhole(url, object)
  expect(await upload()).toEqual(refused('already exists'))

  const id = String(object.objectId)
  expect(await json(1, 'state/data-objects')).toEqual([id])
  expect(await json(1, `state/bags/${object.bagId}/data-objects`)).toEqual([id])
  expect(await json(1, 'state/bags/static:council/data-objects')).toEqual([])
  expect(await json(1, 'state/data')).toMatchObject({ objectNumber: 1, totalSize: 5000, pendingObjects: 0 })
  expect(await json(1, 'status')).toMatchObject({ uploadBuckets: ['1'], downloadBuckets: ['1'] })
  const metrics = async () => (await fetch(`${doors[1].url}/metrics`)).text()
  await expect.poll(metrics).toMatch(/tributary_storage_objects_total\{event="replicated".*\} 1/)
  for (const { url } of [...doors, distributor]) expect(await statusOf(`${url}/ready`)).toBe(200)
})

test.each([
  ['a page', '<html><script>alert(1)</script>', 'application/octet-stream'],
  ['an SVG', '<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" onload="x()"/>', 'application/octet-stream'],
  ['subtitles', 'WEBVTT\n\n00:01.000 --> 00:02.000\nHi\n', 'text/vtt; charset=utf-8'],
])(
  '%s can be loaded from any origin and cannot run, from storage, a cold cache and a warm one',
  async (_, text, type) => {
    const { copies, asset } = await publish(Buffer.from(text))
    for (const url of [copies[0], asset, asset])
      expect(Object.fromEntries((await fetch(url, { headers: { origin: 'http://app.test' } })).headers)).toMatchObject({
        'content-type': type,
        'access-control-allow-origin': '*',
        'content-security-policy': 'sandbox',
        'x-content-type-options': 'nosniff',
      })
  },
)

test.each([
  ['storage node', doors[0].url, walkStorageNode],
  ['distributor', distributor.url, walkDistributor],
])('the %s answers as its own OpenAPI description says', async (_, endpoint, walk) => {
  const judge = new OpenApiJudge(await (await fetch(`${endpoint}/swagger.json`)).json())
  const seen = await walk(network, endpoint)
  expect(seen.filter(({ status, expected }) => status !== expected)).toEqual([])
  expect(seen.flatMap((each) => judge.judge({ ...each, route: each.route.replace(' ', ' /api/v1') }))).toEqual([])
})

test('a hidden video leaves the distributor, but is replicated, restored and kept like any other', async () => {
  const [cached, unsent] = [await publish(), await payFor()]
  await expect.poll(async () => (await fetch(cached.asset)).headers.get('x-cache'), PATIENTLY).toBe('hit')
  await hide(cached)
  await hide(unsent)
  await expect.poll(() => statusOf(cached.asset), PATIENTLY).toBe(404)
  await gateway.caughtUp()

  await postFile(unsent.target(), unsent.bytes)
  rmSync(pathOf(1, cached))
  await doors[1].service.sync()
  for (const { service } of doors) await service.cleanUp()
  for (const object of [cached, unsent]) {
    for (const url of object.copies) await expectWhole(url, object)
    expect(await statusOf(object.asset)).toBe(404)
  }
})

test('a node that was down fetches what it missed, but nothing from a private address unless told to', async () => {
  await doors[1].shut()
  const object = await payFor()
  await postFile(object.target(), object.bytes)
  await expectWhole(object.copies[0], object)

  await (await startNode(1, { allowPrivateNodes: false })).sync()
  expect(await statusOf(object.copies[1])).toBe(404)
  await startNode(1)
  await expectWhole(object.copies[1], object)
})

test('the scrub repairs a damaged file; with no good copy left it serves neither, and takes the upload again', async () => {
  const [once, twice] = [await publish(), await publish()]
  spoil(1, once)
  for (const node of [0, 1]) spoil(node, twice)
  const soon = { scrub: { intervalDays: 1e-9, enabled: false } }
  for (const node of [1, 0]) await (await startNode(node, soon)).scrub()

  expect(readFileSync(pathOf(1, once)).equals(once.bytes)).toBe(true)
  expect(await Promise.all(twice.copies.map(statusOf))).toEqual([404, 404])
  expect(readdirSync(join(folders[1], 'damaged'))).toEqual([String(twice.objectId)])

  await postFile(twice.target(), twice.bytes)
  await expectWhole(twice.copies[0], twice)
  await doors[1].service.sync()
  await expectWhole(twice.copies[1], twice)
  await expect.poll(async () => (await json(1, 'state/data')).damagedObjects).toBe(0)
})

describe('cleanup', () => {
  async function isKept(object, settings = {}) {
    await gateway.caughtUp()
    await (await startNode(0, settings)).cleanUp()
    return existsSync(pathOf(0, object))
  }

  test('removes a deleted object, but not while the index is silent or lags, nor a file that it does not know', async () => {
    const [object, stranger] = [await publish(), { objectId: 999_999n }]
    writeFileSync(pathOf(0, stranger), 'Put here by hand')
    await chain.send((await deleteVideoCall(chain.read, 0n, object.videoId)).call, alice)

    const index = await openDoor()
    const lagging = (_, response) => response.end(JSON.stringify({ data: { squidStatus: { height: 1 } } }))
    for (const service of [undefined, { handle: lagging, close: async () => {} }]) {
      index.service = service
      await doors[0].shut()
      const settings = { buckets: [0], cleanup: { maxIndexLagBlocks: 3 } }
      doors[0].service = await createStorageNode(folders[0], network.operator, { graphqlUrl: index.url, settings })
      await doors[0].service.cleanUp()
      expect(existsSync(pathOf(0, object))).toBe(true)
    }
    expect([await isKept(object), existsSync(pathOf(0, stranger))]).toEqual([false, true])
  })

  test('removes a moved object only once its new keeper has a good copy', async () => {
    const channelId = await network.addChannel()
    await network.moveBag(channelId, { remove: [1n] })
    const object = await payFor(undefined, channelId)
    await postFile(object.target(), object.bytes)
    await expectWhole(object.copies[0], object)

    await network.moveBag(channelId, { remove: [0n] })
    expect(await isKept(object), 'with no keeper').toBe(true)

    await network.moveBag(channelId, { add: [1n] })
    await expectWhole(object.copies[1], object)
    spoil(1, object)
    expect(await isKept(object), 'while the keeper’s copy is damaged').toBe(true)

    writeFileSync(pathOf(1, object), object.bytes)
    await network.announce([doors[0].url, doors[0].url])
    expect(await isKept(object), 'while the keeper’s endpoint is this very node').toBe(true)

    await network.announce(doors.map(({ url }) => url))
    expect(await isKept(object)).toBe(false)
  })
})
