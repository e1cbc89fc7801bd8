/** Draws every kind of answer from a real storage node and a real distributor. */
import { readFileSync } from 'node:fs'
import { call } from '#protocol/chain/call.ts'
import { waitUntil } from '#server/service/graphql.ts'
import { postFile, type startBuckets } from '#server/testing/nodes.ts'
import type { Exchange } from './openapi.ts'

export type Network = Awaited<ReturnType<typeof startBuckets>>

/** `route` is under `/api/v1`. */
export type Seen = Exchange & { expected: number; headers: Headers }

const PICTURE = new URL('../mocks/demo/media/tide.webp', import.meta.url)

function recorder() {
  const seen: Seen[] = []
  async function ask(route: string, expected: number, target: string | Promise<Response>, headers = {}): Promise<void> {
    const method = route.split(' ')[0]
    const response = await (typeof target === 'string' ? fetch(target, { method, headers }) : target)
    const isJson = method !== 'HEAD' && response.headers.get('content-type')?.startsWith('application/json')
    const body = await response.text()
    const answer: unknown = isJson ? JSON.parse(body) : undefined
    seen.push({ route, expected, status: response.status, headers: response.headers, answer })
  }
  return { seen, ask }
}

const served = (url: string, state?: string): Promise<unknown> =>
  waitUntil(`${url} to be served`, async () => {
    const { ok, headers } = await fetch(url, { method: 'HEAD' })
    return ok && (!state || headers.get('x-cache') === state)
  })

export async function walkStorageNode(network: Network, endpoint: string): Promise<Seen[]> {
  const [{ seen, ask }, api] = [recorder(), `${endpoint}/api/v1`]
  const { bytes, bagId, target, objectId } = await network.payFor(readFileSync(PICTURE))
  const file = `${api}/files/${objectId}`

  await ask('POST /files', 400, postFile(target(), bytes.subarray(1)))
  await ask('POST /files', 400, postFile(`${api}/files`, bytes))
  await ask('POST /files', 503, postFile(target().replace('storageBucketId=0', 'storageBucketId=99'), bytes))
  for (const method of ['GET', 'HEAD']) {
    await ask(`${method} /files/{id}`, 404, file)
    await ask(`${method} /files/{id}`, 400, `${api}/files/seven`)
  }
  await ask('POST /files', 201, postFile(target(), bytes))
  await served(file)
  await ask('POST /files', 400, postFile(target(), bytes))
  for (const method of ['GET', 'HEAD']) await ask(`${method} /files/{id}`, 200, file)
  await ask('GET /files/{id}', 206, file, { range: 'bytes=0-1' })
  await ask('GET /files/{id}', 304, file, { 'if-none-match': '*' })
  await ask('GET /files/{id}', 416, file, { range: `bytes=${bytes.length}-` })

  await ask('GET /state/bags/{bagId}/data-objects', 200, `${api}/state/bags/${bagId}/data-objects`)
  for (const path of ['/state/data-objects', '/state/data', '/version', '/status'])
    await ask(`GET ${path}`, 200, api + path)
  return seen
}

export async function walkDistributor(network: Network, endpoint: string): Promise<Seen[]> {
  const [{ seen, ask }, api] = [recorder(), `${endpoint}/api/v1`]
  const [GET, HEAD] = ['GET /assets/{objectId}', 'HEAD /assets/{objectId}']
  // Another byte makes it a file that no cache has seen.
  const { bytes, target, asset } = await network.payFor(Buffer.concat([readFileSync(PICTURE), Buffer.of(0)]))
  for (const route of [GET, HEAD]) await ask(route, 404, asset)
  await postFile(target(), bytes)
  await served(asset)

  for (const state of ['miss', 'hit']) {
    await served(asset, state)
    await ask(HEAD, 200, asset)
    await ask(GET, 200, asset)
  }
  await ask(GET, 206, asset, { range: 'bytes=0-1' })
  await ask(GET, 304, asset, { 'if-none-match': '*' })
  await ask(GET, 416, asset, { range: `bytes=${bytes.length}-` })
  await ask(GET, 400, `${api}/assets/seven`)

  const bucketId = { distributionBucketFamilyId: 0n, distributionBucketIndex: 0n }
  const setMode = (distributing: boolean): Promise<unknown> =>
    network.chain.send(call('storage.updateDistributionBucketMode', { bucketId, distributing }), network.alice)
  const foreign = await network.payFor()
  await setMode(false).then(network.gateway.caughtUp)
  for (const route of [GET, HEAD]) await ask(route, 421, foreign.asset)
  await setMode(true).then(network.gateway.caughtUp)

  for (const path of ['/status', '/buckets']) await ask(`GET ${path}`, 200, api + path)
  return seen
}
