/** The nodes as processes of their own, killed at the worst moments. */
import { randomBytes } from 'node:crypto'
import { readdirSync, statSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { launchUntilReady, scratchFolder } from '#server/testing/cli.ts'
import { bytesOf, openDoor, postFile, startBuckets } from '#server/testing/nodes.ts'
import { startRelay } from '#server/testing/relay.ts'

const PATIENTLY = { timeout: 60_000, interval: 20 }
const [SIZE, HALF] = [2_000_000, 1_000_000]

/** A node behind a proxy that keeps its address. While `isStuck`, only the first half of a large file comes out. */
async function newNode() {
  const [door, folder] = [await openDoor(), scratchFolder()]
  let running
  const node = {
    url: door.url,
    isStuck: false,
    sizesIn: (shelf: string) =>
      readdirSync(join(folder, 'data', shelf)).map(
        (name) => statSync(join(folder, 'data', shelf, name), { throwIfNoEntry: false })?.size,
      ),
    overwrite: (name: string) => writeFileSync(join(folder, 'data', name), randomBytes(SIZE)),
    kill: () => running.stop('SIGKILL'),
    async start(command: string, config: object) {
      const path = join(folder, 'config.json')
      writeFileSync(path, JSON.stringify({ port: 0, data: 'data', worker: 0, allowPrivateNodes: true, ...config }))
      running = await launchUntilReady([command, '--config', path], { STORAGE_KEY: '//Dave' })
    },
  }
  door.service = {
    close: async () => {},
    handle(incoming, outgoing) {
      if (!running) return void outgoing.destroy()
      const { method, headers } = incoming
      const passed = request(running.url + incoming.url, { method, headers, agent: false }, async (answer) => {
        outgoing.writeHead(answer.statusCode, answer.headers)
        const body = Buffer.concat(await answer.toArray().catch(() => []))
        if (node.isStuck && body.length === SIZE) outgoing.write(body.subarray(0, HALF))
        else outgoing.end(body)
      })
      incoming.pipe(passed.on('error', () => outgoing.destroy()))
    },
  }
  onTestFinished(() => running?.stop())
  return node
}

test('after kills during upload, acceptance, replication and cache fill, and damage on disk, all is served whole', async () => {
  const [first, second, distributor] = await Promise.all([newNode(), newNode(), newNode()])
  const { chain, graphqlUrl: graphql, gateway, payFor } = await startBuckets([first.url, second.url], distributor.url)
  const relay = await startRelay(chain.url)
  onTestFinished(relay.close)
  const scrub = { intervalDays: 1 / 86_400, mibPerSecond: 1000 }
  const startFirst = () => first.start('storage', { chain: relay.url, graphql, buckets: [0] })
  const startSecond = () => second.start('storage', { chain: chain.url, graphql, buckets: [1], scrub })
  const startDistributor = () => distributor.start('distributor', { graphql })
  await Promise.all([startFirst(), startSecond(), startDistributor()])
  const [received, resumed, cutOff] = [
    await payFor(randomBytes(SIZE)),
    await payFor(randomBytes(SIZE)),
    await payFor(randomBytes(SIZE)),
  ]

  // One file waits for an acceptance that never reaches the chain, and two are half sent.
  relay.intercept = ({ method }) =>
    method === 'author_submitExtrinsic' ? { result: `0x${'0'.repeat(64)}` } : undefined
  expect((await postFile(received.target(), received.bytes)).status).toBe(201)
  const tus = { 'tus-resumable': '1.0.0' }
  const begun = await fetch(resumed.target('uploads'), { method: 'POST', headers: { ...tus, 'upload-length': SIZE } })
  const part = new URL(begun.headers.get('location'), resumed.target('uploads'))
  const patch = (offset) => ({
    method: 'PATCH',
    headers: { ...tus, 'upload-offset': offset, 'content-type': 'application/offset+octet-stream' },
  })
  const halfSend = (url, options, ...chunks) =>
    request(url, options)
      .on('error', () => {})
      .write(Buffer.concat(chunks))
  halfSend(part, patch(0), resumed.bytes.subarray(0, HALF))
  halfSend(
    cutOff.target(),
    { method: 'POST', headers: { 'content-type': 'multipart/form-data; boundary=b' } },
    Buffer.from('--b\r\ncontent-disposition: form-data; name="file"; filename="f"\r\n\r\n'),
    cutOff.bytes.subarray(0, HALF),
  )
  await expect.poll(() => first.sizesIn('parts'), PATIENTLY).toContain(HALF)
  await expect.poll(() => first.sizesIn('incoming')[0], PATIENTLY).toBeGreaterThan(HALF / 2)
  await expect.poll(() => relay.requests.map(({ method }) => method), PATIENTLY).toContain('author_submitExtrinsic')
  await first.kill()
  expect(await received.isAccepted()).toBe(false)

  // The acceptance is finished unasked. Its file then sticks halfway to the second node and to the distributor.
  relay.intercept = () => {}
  first.isStuck = true
  await startFirst()
  await expect.poll(received.isAccepted, PATIENTLY).toBe(true)
  expect([first.sizesIn('incoming'), await resumed.isAccepted(), await cutOff.isAccepted()]).toEqual([[], false, false])
  await gateway.caughtUp()
  void fetch(received.asset).catch(() => {})
  for (const node of [second, distributor]) await expect.poll(() => node.sizesIn('incoming'), PATIENTLY).toEqual([HALF])
  await Promise.all([second.kill(), distributor.kill()])
  expect([second.sizesIn('objects'), distributor.sizesIn('files')]).toEqual([[], []])

  first.isStuck = false
  await Promise.all([startSecond(), startDistributor()])
  expect((await fetch(part, { ...patch(HALF), body: resumed.bytes.subarray(HALF) })).status).toBe(204)
  expect((await postFile(cutOff.target(), cutOff.bytes)).status).toBe(201)

  async function expectAllWhole() {
    for (const { copies, asset, bytes } of [received, resumed, cutOff])
      for (const url of [...copies, asset])
        await expect.poll(async () => (await bytesOf(await fetch(url))).equals(bytes), PATIENTLY).toBe(true)
  }
  await expectAllWhole()
  await expect.poll(() => distributor.sizesIn('files'), PATIENTLY).toHaveLength(3)
  second.overwrite(`objects/${resumed.objectId}`)
  distributor.overwrite(`files/${resumed.hash}`)
  await expectAllWhole()
}, 180_000)
