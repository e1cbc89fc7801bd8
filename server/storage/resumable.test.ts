import { randomBytes } from 'node:crypto'
import { appendFileSync, readdirSync, statSync, utimesSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { Upload } from 'tus-js-client'
import { beforeAll, expect, test } from 'vitest'
import { eventNamed } from '#protocol/chain/call.ts'
import { contentHash } from '#protocol/content-hash.ts'
import { deleteVideoCall } from '#protocol/editing.ts'
import { channelBag, formatBagId } from '#protocol/ids.ts'
import { uploadUrl } from '#protocol/nodes.ts'
import { createVideoCall } from '#protocol/publishing.ts'
import { addChannelInBuckets } from '#server/testing/buckets.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { serve, startChain } from '#server/testing/services.ts'
import { createStorageNode } from './service.ts'

const TUS = { 'tus-resumable': '1.0.0' }
const CHUNK = { ...TUS, 'content-type': 'application/offset+octet-stream' }
const folder = scratchFolder()
let chain, setup, node, origin: string

async function startNode() {
  await node?.close()
  node = await createStorageNode(folder, setup.operator)
}

beforeAll(async () => {
  chain = await startChain()
  setup = await addChannelInBuckets(chain)
  await startNode()
  origin = await serve({ handle: (...args) => node.handle(...args), close: () => node.close() })
})

async function payFor(bytes = randomBytes(100_000)) {
  const { alice, channelId } = setup
  const files = [{ size: bytes.length, hash: await contentHash(bytes) }]
  const { call } = await createVideoCall(chain.read, { memberId: 0n, channelId, metadata: {}, files })
  const { objectIds, videoId } = eventNamed((await chain.send(call, alice)).events, 'content.VideoCreated')
  const [objectId] = objectIds
  return {
    bytes,
    videoId,
    endpoint: uploadUrl(origin, { objectId, bucketId: 0n, bagId: formatBagId(channelBag(channelId)) }, 'uploads'),
    isAccepted: async () => (await chain.read('storage.dataObjectsById', channelBag(channelId), objectId)).accepted,
    download: () => fetch(`${origin}/api/v1/files/${objectId}`),
    parts: () => readdirSync(join(folder, 'parts')).filter((name) => name.startsWith(`${objectId}_`)),
  }
}

const post = (endpoint: string, size: number) =>
  fetch(endpoint, { method: 'POST', headers: { ...TUS, 'upload-length': String(size) } })
const begin = async ({ endpoint, bytes }) =>
  new URL((await post(endpoint, bytes.length)).headers.get('location'), endpoint).href
const patch = (url: string, offset: number, body: Buffer) =>
  fetch(url, { method: 'PATCH', headers: { ...CHUNK, 'upload-offset': String(offset) }, body })
const head = (url: string) => fetch(url, { method: 'HEAD', headers: TUS })
const offsetAt = async (url: string) => Number((await head(url)).headers.get('upload-offset'))
const pathOf = (url: string) => join(folder, 'parts', url.split('/').at(-1))

async function expectServed(object) {
  await expect.poll(object.isAccepted, { timeout: 20_000 }).toBe(true)
  await expect.poll(async () => (await object.download()).status, { timeout: 20_000 }).toBe(200)
  expect(Buffer.from(await (await object.download()).arrayBuffer()).equals(object.bytes)).toBe(true)
  expect(object.parts()).toEqual([])
}

test('a stock tus client uploads in chunks, and a second upload is told that the file exists', async () => {
  const object = await payFor()
  await new Promise((onSuccess, onError) =>
    new Upload(object.bytes, { endpoint: object.endpoint, chunkSize: 30_000, onSuccess, onError }).start(),
  )
  await expectServed(object)
  expect(await (await post(object.endpoint, object.bytes.length)).text()).toContain('already exists')
})

test('an upload goes on from the stored offset after a broken connection and a restart', async () => {
  const object = await payFor()
  const url = await begin(object)
  const broken = request(url, { method: 'PATCH', headers: { ...CHUNK, 'upload-offset': 0, 'content-length': 100_000 } })
  broken.on('error', () => {}).write(object.bytes.subarray(0, 40_000))
  await expect.poll(() => statSync(pathOf(url)).size).toBe(40_000)
  broken.destroy()
  expect(await offsetAt(url)).toBe(40_000)

  await startNode()
  expect((await patch(url, 0, object.bytes)).status).toBe(409)
  expect(await object.isAccepted()).toBe(false)
  expect((await patch(url, 40_000, object.bytes.subarray(40_000))).status).toBe(204)
  await expectServed(object)
})

test('a part that was whole at a crash is checked and accepted when its sender asks again', async () => {
  const object = await payFor()
  const url = await begin(object)
  appendFileSync(pathOf(url), object.bytes)
  await startNode()
  expect(await offsetAt(url)).toBe(object.bytes.length)
  await expectServed(object)
})

test('a wrong size is refused at once, and a wrong file of the right size leaves nothing', async () => {
  const object = await payFor()
  expect(await (await post(object.endpoint, 5)).text()).toContain('5 bytes, but 100000 are registered')
  const url = await begin(object)
  expect((await patch(url, 0, randomBytes(100_001))).status).toBe(413)

  const answer = await patch(url, 0, randomBytes(100_000))
  expect([answer.status, answer.headers.get('access-control-allow-origin')]).toEqual([400, '*'])
  expect(await answer.text()).toContain('hash')
  expect([object.parts(), await object.isAccepted(), (await object.download()).status]).toEqual([[], false, 404])
})

test('an object that is not paid for, or is deleted meanwhile, is refused', async () => {
  const object = await payFor()
  const unpaid = await post(object.endpoint.replace(/dataObjectId=\d+/, 'dataObjectId=999'), 5)
  expect([unpaid.status, await unpaid.text()]).toEqual([400, expect.stringContaining('is not in the bag')])

  const url = await begin(object)
  await chain.send((await deleteVideoCall(chain.read, 0n, object.videoId)).call, setup.alice)
  expect((await patch(url, 0, object.bytes)).status).toBe(400)
  expect(object.parts()).toEqual([])
})

test('an object has at most three parts, and the furthest is kept', async () => {
  const object = await payFor()
  const first = await begin(object)
  await patch(first, 0, object.bytes.subarray(0, 1000))
  for (let count = 0; count < 5; count++) await begin(object)
  expect(object.parts().filter((name) => !name.endsWith('.json'))).toHaveLength(3)
  await patch(first, 1000, object.bytes.subarray(1000))
  await expectServed(object)
})

test('a part expires a day after its last byte, and is never served', async () => {
  const object = await payFor()
  const [idle, recent] = [await begin(object), await begin(object)]
  const yesterday = new Date(Date.now() - 25 * 3600_000)
  utimesSync(pathOf(idle), yesterday, yesterday)
  await startNode()
  expect([(await head(idle)).status, (await head(recent)).status]).toEqual([404, 200])
  expect(object.parts()).toHaveLength(2)
  expect([(await fetch(recent)).status, (await head(`${recent}.json`)).status]).toEqual([404, 404])
})

test('a page on another origin may use it', async () => {
  const { headers } = await fetch(await begin(await payFor()), {
    method: 'OPTIONS',
    headers: { origin: 'http://app.test', 'access-control-request-method': 'PATCH' },
  })
  expect(headers.get('access-control-allow-origin')).toBe('*')
  expect(headers.get('access-control-allow-methods')).toContain('PATCH')
  expect(headers.get('access-control-allow-headers')).toContain('x-api-key')
  expect(headers.get('access-control-expose-headers')).toContain('Upload-Offset')
})
