/** Holds a real storage node against Colossus's OpenAPI file, and a real distributor against Argus's. */
import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { createDistributor } from '#server/distributor/service.ts'
import { createStorageNode } from '#server/storage/service.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { openDoor, startBuckets } from '#server/testing/nodes.ts'
import { closeStarted } from '#server/testing/started.ts'
import { walkDistributor, walkStorageNode, type Seen } from './node-walk.ts'
import { OpenApiJudge, type OpenApi } from './openapi.ts'

type Drawn = Record<'storage' | 'distributor', Seen[]>

/** By route: answers that the upstream program gives and its file leaves out, or a 4xx where it gives 500. */
type Unlisted = Record<string, number[]>

const ERROR = { content: { 'application/json': { schema: { $ref: '#/components/schemas/ErrorResponse' } } } }

/** No caller can bring about a 500, and Colossus itself never answers a download with 401. */
const isUnreachable = (answer: string): boolean => answer.endsWith(' 500') || answer === 'GET /files/{id} 401'

/** One network serves both checks. */
let drawing: Promise<Drawn> | undefined

async function draw(): Promise<Drawn> {
  try {
    const [network, storage, distributor] = [await startBuckets(), await openDoor(), await openDoor()]
    await network.announce([storage.url], distributor.url)
    const { graphqlUrl, operator } = network
    const settings = { allowPrivateNodes: true }
    storage.service = await createStorageNode(scratchFolder(), operator, { graphqlUrl, settings })
    distributor.service = await createDistributor({
      folder: scratchFolder(),
      graphqlUrl,
      workerId: 0,
      cacheBytes: 1e7,
      settings,
    })
    return {
      storage: await walkStorageNode(network, storage.url),
      distributor: await walkDistributor(network, distributor.url),
    }
  } finally {
    await closeStarted()
  }
}

async function check(path: string, unlisted: Unlisted, node: keyof Drawn): Promise<string[]> {
  const api = parse(readFileSync(path, 'utf8')) as OpenApi
  for (const [route, statuses] of Object.entries(unlisted)) {
    const [method = '', name = ''] = route.split(' ')
    for (const status of statuses) api.paths[name]![method.toLowerCase()]!.responses[status] = status < 400 ? {} : ERROR
  }
  const judge = new OpenApiJudge(api)
  const differences = (await (drawing ??= draw()))[node].flatMap((seen) => [
    ...(seen.status === seen.expected ? [] : [`${seen.route}: ${seen.status} here, but ${seen.expected} is due`]),
    ...judge.judge(seen),
  ])
  const unseen = judge.unseen().filter((answer) => !isUnreachable(answer))
  return [...differences, ...unseen.map((answer) => `${answer} was never answered`)]
}

export const checkStorageApi = (path: string): Promise<string[]> =>
  check(path, { 'GET /files/{id}': [206, 304, 416], 'POST /files': [503] }, 'storage')

export const checkDistributorApi = (path: string): Promise<string[]> =>
  check(path, { 'GET /assets/{objectId}': [304, 400, 416] }, 'distributor')
