/** A file's way from its publisher, through the storage node and the distributor, to a viewer. */
import { randomBytes } from 'node:crypto'
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { contentHash } from '#protocol/content-hash.ts'
import { channelBag, formatBagId } from '#protocol/ids.ts'
import { uploadUrl } from '#protocol/nodes.ts'
import { createChannelCall, createVideoCall } from '#protocol/publishing.ts'
import { createDistributor } from '#server/distributor/service.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { createStorageNode } from '#server/storage/service.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { serve, startChain, startGateway } from '#server/testing/services.ts'
import { announceEndpoints, createBuckets } from './buckets.ts'

const PATIENTLY = { timeout: 40_000 }

const chain = await startChain()
const gateway = await startGateway(chain)
const [alice, transactor, folder, graphqlUrl] = [
  keyFromUri('//Alice'),
  keyFromUri('//Dave'),
  scratchFolder(),
  `${gateway.url}/graphql`,
]
const storage = await serve(await createStorageNode(folder, { chain, workerId: 0n, key: transactor }))
const distributor = await serve(
  await createDistributor({ folder: scratchFolder(), graphqlUrl, workerId: 0, cacheBytes: 1e7 }),
)

const leads = async () => ({ key: alice })
await createBuckets(chain, leads, transactor.address)
await announceEndpoints(chain, leads, graphqlUrl, { storage, distributor })
const channel = await createChannelCall(chain.read, {
  memberId: 0n,
  metadata: {},
  files: [],
  storageBuckets: new Set([0n]),
  distributionBuckets: new Set([{ distributionBucketFamilyId: 0n, distributionBucketIndex: 0n }]),
})
const { channelId } = eventNamed((await chain.send(channel.call, alice)).events, 'content.ChannelCreated')

async function payFor(bytes = randomBytes(5000)) {
  const files = [{ size: bytes.length, hash: await contentHash(bytes) }]
  const video = await createVideoCall(chain.read, { memberId: 0n, channelId, metadata: { video: 0 }, files })
  const {
    videoId,
    objectIds: [objectId],
  } = eventNamed((await chain.send(video.call, alice)).events, 'content.VideoCreated')
  const get = (init = {}) => fetch(`${distributor}/api/v1/assets/${objectId}`, init)
  const status = async () => (await get({ method: 'HEAD' })).status

  async function upload(content = bytes) {
    const body = new FormData()
    body.set('file', new Blob([content]))
    const url = uploadUrl(storage, { objectId, bucketId: 0n, bagId: formatBagId(channelBag(channelId)) })
    const response = await fetch(url, { method: 'POST', body })
    return { status: response.status, ...(await response.json()) }
  }
  return { bytes, videoId, hash: files[0].hash, get, status, upload }
}

async function publish(bytes?: Buffer) {
  const file = await payFor(bytes)
  await file.upload()
  await expect.poll(file.status, PATIENTLY).toBe(200)
  return file
}

test('only the file that was paid for is taken, once', async () => {
  const { bytes, hash, upload, status } = await payFor()
  const refused = (cause: string) => ({ status: 400, type: 'upload', message: expect.stringContaining(cause) })
  expect(await upload(bytes.subarray(1))).toEqual(refused('has 4999 bytes, but 5000 are registered'))
  expect(await upload(Buffer.concat([bytes, bytes]))).toEqual(refused('larger than the 5000 bytes'))
  expect(await upload(randomBytes(5000))).toEqual(refused('hash'))
  expect([readdirSync(join(folder, 'incoming')), await status()]).toEqual([[], 404])

  expect(await upload()).toEqual({ status: 201, id: hash })
  await expect.poll(status, PATIENTLY).toBe(200)
  expect(await upload()).toEqual(refused('already exists'))
})

test.each([
  ['bytes=0-1', 0, 1],
  ['bytes=100-', 100, 4999],
  ['bytes=-500', 4500, 4999],
])('%s is answered exactly, from a cold cache and a warm one', async (range, first, last) => {
  const { bytes, get } = await publish()
  for (const cache of ['miss', 'hit']) {
    await expect.poll(async () => (await get({ method: 'HEAD' })).headers.get('x-cache'), PATIENTLY).toBe(cache)
    const response = await get({ headers: { range } })
    expect([response.status, response.headers.get('content-range')]).toEqual([206, `bytes ${first}-${last}/5000`])
    expect(Buffer.from(await response.arrayBuffer())).toEqual(bytes.subarray(first, last + 1))
    expect((await get({ headers: { range: 'bytes=5000-' } })).status).toBe(416)
  }
})

test('an uploaded page cannot run', async () => {
  const { headers } = await (await publish(Buffer.from('<html><script>alert(1)</script>'))).get()
  expect(Object.fromEntries(headers)).toMatchObject({
    'content-type': 'application/octet-stream',
    'content-security-policy': 'sandbox',
    'x-content-type-options': 'nosniff',
  })
})

test('a video that a curator hides is no longer delivered, even from the cache', async () => {
  const { videoId, get, status } = await publish()
  await expect.poll(async () => (await get()).headers.get('x-cache'), PATIENTLY).toBe('hit')
  const hide = { actor: { Lead: null }, videoId, isHidden: true, rationale: '0x' }
  await chain.send(call('content.setVideoVisibilityAsModerator', hide), alice)
  await expect.poll(status, PATIENTLY).toBe(404)
})
