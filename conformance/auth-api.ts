/** Draws from a real gateway every answer that Orion's OpenAPI file lists, and holds each against the file. */
import { readFileSync } from 'node:fs'
import { parse } from 'yaml'
import { developmentGenesis } from '#server/chain/presets.ts'
import { createChainService } from '#server/chain/service.ts'
import { openDatabase } from '#server/gateway/db/open.ts'
import { createGateway } from '#server/gateway/service.ts'
import { DEFAULT_SETTINGS } from '#server/gateway/settings.ts'
import { connectChain } from '#server/service/chain.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { Lifetime } from '#server/service/lifetime.ts'
import { listen } from '#server/service/listen.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { walkAuthApi, type Ask } from './auth-walk.ts'
import { OpenApiJudge, type OpenApi } from './openapi.ts'

/** Where the file differs from Orion's code, clients are written to the code, and so is our gateway. */
function correct(api: OpenApi): OpenApi {
  const schema = { $ref: '#/components/schemas/SessionEncryptionArtifacts' }
  api.paths['/session-artifacts']!.get!.responses[200] = { content: { 'application/json': { schema } } }
  // A limit on a caller's address is answered in plain text.
  for (const operations of Object.values(api.paths)) {
    for (const { responses } of Object.values(operations)) {
      if (responses[429]?.$ref?.endsWith('GenericTooManyRequestsResponse')) responses[429] = {}
    }
  }
  return api
}

async function startGateway(lifetime: Lifetime, outbox: string): Promise<string> {
  const listener = lifetime.own(await listen('127.0.0.1', 0))
  const options = { folder: scratchFolder(), genesis: developmentGenesis(), rhythm: 'instant' } as const
  listener.mount('/chain', lifetime.own(await createChainService(options)))
  const db = lifetime.own(await openDatabase())
  const chain = lifetime.own(await connectChain(`${listener.origin.replace('http', 'ws')}/chain`))
  const settings = { ...DEFAULT_SETTINGS, outbox, trustProxy: ['127.0.0.1'] }
  listener.mount('', lifetime.own(await createGateway({ db, chain, settings, faucetKey: keyFromUri('//Ferdie') })))
  return listener.origin
}

export async function checkAuthApi(path: string): Promise<string[]> {
  const judge = new OpenApiJudge(correct(parse(readFileSync(path, 'utf8')) as OpenApi))
  const differences: string[] = []

  const ask: Ask = async (browser, route, expected, request = {}) => {
    const [method, routePath = ''] = route.split(' ')
    const response = await (method === 'GET'
      ? browser.get(routePath, request as Record<string, string>)
      : browser.post(routePath, request))
    const [status, answer] = [response.status, response.body as Record<string, string>]
    if (status !== expected)
      differences.push(`${route}: ${status} here (${JSON.stringify(answer)}), but ${expected} on Orion`)
    differences.push(...judge.judge({ route, request, status, answer }))
    return answer
  }

  const [lifetime, outbox] = [new Lifetime(), scratchFolder()]
  try {
    await walkAuthApi(await startGateway(lifetime, outbox), outbox, ask, () => judge.unseen())
  } finally {
    await lifetime.close()
  }
  return [...differences, ...judge.unseen().map((answer) => `${answer} was never answered`)]
}
