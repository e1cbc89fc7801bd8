import { randomBytes } from 'node:crypto'
import { readdirSync, readFileSync, utimesSync } from 'node:fs'
import { open } from 'node:fs/promises'
import { request } from 'node:http'
import { join } from 'node:path'
import { u8aWrapBytes } from '@polkadot/util'
import { afterEach, expect, test, vi } from 'vitest'
import { bytesToSign } from '#protocol/auth.ts'
import { toHex } from '#protocol/bytes.ts'
import { eventNamed } from '#protocol/chain/call.ts'
import { contentHash } from '#protocol/content-hash.ts'
import { channelBag, formatBagId } from '#protocol/ids.ts'
import { uploadUrl } from '#protocol/nodes.ts'
import { createVideoCall } from '#protocol/publishing.ts'
import { signUploadClaim } from '#protocol/upload-token.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { addChannelInBuckets } from '#server/testing/buckets.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { bytesOf, openDoor, postFile } from '#server/testing/nodes.ts'
import { startChain } from '#server/testing/services.ts'
import { createStorageNode } from './service.ts'

const PATIENTLY = { timeout: 20_000, interval: 20 }
const TUS = { 'tus-resumable': '1.0.0' }
const PICTURE = readFileSync(new URL('../../mocks/demo/media/tide.webp', import.meta.url))

const [chain, door, folder] = [await startChain(), await openDoor(), scratchFolder()]
const { alice, channelId, operator } = await addChannelInBuckets(chain)
const bagId = formatBagId(channelBag(channelId))

async function startNode(settings = {}) {
  await door.shut()
  door.service = await createStorageNode(folder, operator, { settings })
}

afterEach(() => void vi.restoreAllMocks())

async function payFor(...contents: Buffer[]) {
  const files = await Promise.all(contents.map(async (each) => ({ size: each.length, hash: await contentHash(each) })))
  const { call } = await createVideoCall(chain.read, { memberId: 0n, channelId, metadata: {}, files })
  const { objectIds } = eventNamed((await chain.send(call, alice)).events, 'content.VideoCreated')
  return [...objectIds].map((objectId, at) => ({
    objectId,
    bytes: contents[at],
    url: `${door.url}/api/v1/files/${objectId}`,
    target: (route?, purpose?) => uploadUrl(door.url, { objectId, bucketId: 0n, bagId, purpose }, route),
    isAccepted: async () => (await chain.read('storage.dataObjectsById', channelBag(channelId), objectId)).accepted,
  }))
}

const outcome = async (response: Response) => [response.status, await response.text()]
const refusal = (status: number, cause: string) => [status, expect.stringContaining(cause)]
const send = async (object, purpose?, headers?) =>
  outcome(await postFile(object.target('files', purpose), object.bytes, headers))
const begin = (object, purpose?, headers = {}) =>
  fetch(object.target('uploads', purpose), {
    method: 'POST',
    headers: { ...TUS, 'upload-length': object.bytes.length, ...headers },
  })
const partOf = (begun: Response) => new URL(begun.headers.get('location'), begun.url)
const patch = (part: URL, offset: number, body: Buffer) =>
  fetch(part, {
    method: 'PATCH',
    headers: { ...TUS, 'upload-offset': offset, 'content-type': 'application/offset+octet-stream' },
    body,
  })
const shelf = (name: string) => readdirSync(join(folder, name))

async function expectServed({ url, bytes, isAccepted }) {
  await expect.poll(async () => (await bytesOf(await fetch(url))).equals(bytes), PATIENTLY).toBe(true)
  expect(await isAccepted()).toBe(true)
}

test('twenty aborted uploads, a wrong file and a restart leave nothing, and accept nothing', async () => {
  await startNode()
  const [object] = await payFor(randomBytes(200_000))
  const aborted = Array.from({ length: 20 }, () => {
    const headers = { 'content-type': 'multipart/form-data; boundary=b' }
    const upload = request(object.target(), { method: 'POST', headers }).on('error', () => {})
    upload.write('--b\r\ncontent-disposition: form-data; name="file"; filename="f"\r\n\r\n')
    upload.write(object.bytes.subarray(0, 100_000))
    return upload
  })
  await expect.poll(() => shelf('incoming'), PATIENTLY).toHaveLength(20)
  for (const upload of aborted) upload.destroy()
  await expect.poll(() => shelf('incoming'), PATIENTLY).toEqual([])
  expect(await send({ ...object, bytes: randomBytes(200_000) })).toEqual(refusal(400, 'hash'))

  await startNode()
  expect([shelf('pending'), shelf('objects'), await object.isAccepted()]).toEqual([[], [], false])
})

test('an upload is timed out for being idle, and never for taking long', async () => {
  await startNode()
  const [object] = await payFor(randomBytes(100))
  const handled = vi.spyOn(door.service, 'handle')
  await send(object)
  expect(handled.mock.calls[0][1].req.socket.server).toMatchObject({ requestTimeout: 0, timeout: 120_000 })
  await expectServed(object)
})

test('simultaneous and repeated uploads are harmless, and acceptances share transactions', async () => {
  await startNode()
  const objects = await payFor(...Array.from({ length: 12 }, () => randomBytes(1000)))
  const nonce = () => chain.rpc('system_accountNextIndex', operator.key.address)
  const before = await nonce()
  const answers = await Promise.all([...objects, ...objects].map((object) => send(object)))
  for (const [status, text] of answers) expect(status === 201 || text.includes('already exists')).toBe(true)
  for (const object of objects) await expectServed(object)
  await expect.poll(() => shelf('pending'), PATIENTLY).toEqual([])
  expect((await nonce()) - before).toBeLessThan(objects.length)
})

test('a file is served by ranges and conditions, and a caller’s mistake is never a 500', async () => {
  await startNode()
  const [object] = await payFor(PICTURE)
  await send(object)
  await expectServed(object)
  const { headers } = await fetch(object.url, { method: 'HEAD' })
  expect([headers.get('content-type'), headers.get('content-length')]).toEqual(['image/webp', String(PICTURE.length)])
  const get = (headers) => fetch(object.url, { headers })
  expect(await bytesOf(await get({ range: 'bytes=10-19' }))).toEqual(PICTURE.subarray(10, 20))

  const answers = await Promise.all([
    get({ 'if-none-match': headers.get('etag') }),
    get({ 'if-modified-since': headers.get('last-modified') }),
    get({ range: 'bytes=9999999-' }),
    fetch(`${door.url}/api/v1/files/seven`),
    fetch(`${door.url}/api/v1/state/bags/nobody/data-objects`),
    fetch(object.target('files', 'wallpaper'), { method: 'POST' }),
    fetch(`${door.url}/api/v1/authToken`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: '{',
    }),
  ])
  expect(answers.map(({ status }) => status)).toEqual([304, 304, 416, 400, 400, 400, 400])
})

test('constraints are published, and hold on both routes by a file’s content', async () => {
  const constraints = {
    video: { 'video/*': {} },
    subtitles: { 'text/vtt': {} },
    avatar: { 'image/*': { maximum_file_size: 10 } },
  }
  await startNode({ constraints })
  expect(await (await fetch(`${door.url}/api/v1/constraints`)).json()).toMatchObject({
    version: 1,
    purposes: constraints,
  })
  const [picture, noise] = await payFor(PICTURE, Buffer.from('No known kind of file'))

  expect(await send(picture, 'avatar')).toEqual(refusal(413, 'at most 10 bytes for avatar'))
  expect(await outcome(await begin(picture, 'avatar'))).toEqual(refusal(413, 'at most 10 bytes'))
  expect(await send(picture, 'video')).toEqual(refusal(415, 'video of type image/webp. It takes video/*'))
  expect(await outcome(await patch(partOf(await begin(picture, 'video')), 0, PICTURE))).toEqual(refusal(415, 'video/*'))
  expect(await send(noise)).toEqual(refusal(415, 'application/octet-stream'))
  expect([shelf('incoming'), shelf('parts'), shelf('pending')]).toEqual([[], [], []])

  expect((await send(picture))[0]).toBe(201)
  await expectServed(picture)
})

test('where tokens are required, only those entitled get one, and it opens one upload of one object', async () => {
  await startNode({ requireUploadToken: true })
  const [object, other] = await payFor(randomBytes(100), randomBytes(100))
  const claim = { memberId: 0, dataObjectId: Number(object.objectId), storageBucketId: 0, bagId }
  const ask = async (body) =>
    fetch(`${door.url}/api/v1/authToken`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(await body),
    })
  const keyFor = async (body) => ({ 'x-api-key': (await (await ask(body)).json()).token })
  const signed = await signUploadClaim(alice, claim)

  for (const [body, expected] of [
    [signUploadClaim(keyFromUri('//Bob'), claim), refusal(401, 'not the controller account')],
    [{ ...signed, data: { ...signed.data, dataObjectId: 7777 } }, refusal(401, 'signature')],
    [{ ...signed, signature: 'none' }, refusal(401, 'signature')],
    [signUploadClaim(alice, { ...claim, bagId: 'dynamic:member:5' }), refusal(403, 'may not add files')],
  ])
    expect(await outcome(await ask(body))).toEqual(expected)

  expect(await send(object)).toEqual(refusal(401, 'authToken'))
  expect(await outcome(await begin(object))).toEqual(refusal(401, 'authToken'))
  expect(await send(other, undefined, await keyFor(signed))).toEqual(refusal(401, 'another object'))

  const asExtension = { address: alice.address, sign: (bytes) => alice.sign(u8aWrapBytes(bytes)) }
  const key = await keyFor(signUploadClaim(asExtension, claim))
  const part = partOf(await begin(object, undefined, key))
  expect(await send(object, undefined, key)).toEqual(refusal(401, 'has been used'))
  expect((await patch(part, 0, object.bytes)).status).toBe(204)

  const data = {
    workerId: 0,
    accountId: alice.address,
    dataObjectId: Number(other.objectId),
    storageBucketId: 0,
    bagId,
  }
  const workersKey = await keyFor({ data, signature: toHex(alice.sign(bytesToSign(data))) })
  expect((await send(other, undefined, workersKey))[0]).toBe(201)
  for (const each of [object, other]) await expectServed(each)
})

test('a full disk is named, before the upload or within it, and what was stored stays', async () => {
  await startNode()
  const [object] = await payFor(randomBytes(100_000))
  const part = partOf(await begin(object))
  await patch(part, 0, object.bytes.subarray(0, 1000))
  const [held, full] = [shelf('objects'), refusal(507, 'disk is full')]

  await startNode({ minFreeMiB: 2 ** 40 })
  expect([await send(object), await outcome(await begin(object))]).toEqual([full, full])
  expect(await (await fetch(`${door.url}/ready`)).json()).toMatchObject({ checks: { chain: true, disk: false } })

  await startNode()
  const handle = await open(folder)
  await handle.close()
  const noSpace = Object.assign(new Error('No space left on device'), { code: 'ENOSPC', syscall: 'write' })
  const writes = vi.spyOn(Object.getPrototypeOf(handle), 'writeFile').mockRejectedValue(noSpace)
  expect([await send(object), await outcome(await patch(part, 1000, object.bytes.subarray(1000)))]).toEqual([
    full,
    full,
  ])
  expect([shelf('incoming'), shelf('objects'), await object.isAccepted()]).toEqual([[], held, false])

  writes.mockRestore()
  expect((await patch(part, 1000, object.bytes.subarray(1000))).status).toBe(204)
  await expectServed(object)
})

test('unfinished uploads count against a quota, and an abandoned one gives way', async () => {
  await startNode({ parts: { quotaMiB: 1 } })
  const [early, late] = await payFor(randomBytes(700_000), randomBytes(700_000))
  const part = partOf(await begin(early))
  await patch(part, 0, early.bytes.subarray(0, 600_000))
  expect(await outcome(await begin(late))).toEqual(refusal(507, 'space for unfinished uploads'))

  const earlier = new Date(Date.now() - 2 * 3600_000)
  utimesSync(join(folder, 'parts', part.pathname.split('/').at(-1)), earlier, earlier)
  expect((await patch(partOf(await begin(late)), 0, late.bytes)).status).toBe(204)
  expect((await fetch(part, { method: 'HEAD', headers: TUS })).status).toBe(404)
  await expectServed(late)
})

test('a folder is not opened on another chain, where all its objects would seem deleted', async () => {
  await door.shut()
  const elsewhere = { ...operator, chain: { api: { genesisHash: { toHex: () => '0x01' } } } }
  await expect(createStorageNode(folder, elsewhere)).rejects.toThrow('the files of another chain')
})
