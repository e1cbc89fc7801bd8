/**
 * A stand-in for Orion or the query node, built from its schema. Its data is a Tributary gateway's, but each operation,
 * its variables and its answer must fit the upstream schema. What does not is noted as a problem.
 */
import { readFileSync } from 'node:fs'
import { setTimeout as sleep } from 'node:timers/promises'
import cors from '@fastify/cors'
import type { FastifyInstance } from 'fastify'
import { buildSchema, execute, getOperationAST, parse, subscribe, validate } from 'graphql'
import type { ExecutionResult, GraphQLFieldResolver, GraphQLSchema } from 'graphql'
import { useServer } from 'graphql-ws/use/ws'
import { SubscriptionServer } from 'subscriptions-transport-ws'
import { WebSocketServer } from 'ws'
import { parse as parseYaml } from 'yaml'
import { queryGraphql } from '#server/service/graphql.ts'
import { createApp, toService } from '#server/service/http.ts'
import type { Service } from '#server/service/listen.ts'
import { loggerFor } from '#server/service/log.ts'

export interface Upstream extends Service {
  /** How many subscriptions have been opened. */
  subscriptions: number
  /** While true, it tells of no new block, and repeats its earlier answers. */
  isLagging: boolean
}

export interface Surroundings {
  gatewayUrl: string
  problems: Set<string>
}

interface Dialect {
  name: string
  hasSessions: boolean
  /** The one subprotocol that it accepts, and the library that speaks it. */
  protocol: string
  serveSockets: (server: WebSocketServer, schema: GraphQLSchema, rootValue: object) => void
  stateAt: (height: number) => object
}

export const ORION: Dialect = {
  name: 'Orion',
  hasSessions: true,
  protocol: 'graphql-transport-ws',
  serveSockets: (server, schema, subscription) => useServer({ schema, roots: { subscription } as never }, server),
  stateAt: (lastProcessedBlock) => ({ processorState: { lastProcessedBlock } }),
}

export const QUERY_NODE: Dialect = {
  name: 'The query node',
  hasSessions: false,
  protocol: 'graphql-ws',
  serveSockets: (server, schema, rootValue) =>
    SubscriptionServer.create({ schema, rootValue, execute, subscribe, keepAlive: 1000 }, server),
  stateAt: (lastCompleteBlock) => ({ stateSubscription: { lastCompleteBlock } }),
}

/** Replays the gateway's answer, with the two habits of the upstreams that their schemas do not enforce. */
const replay: GraphQLFieldResolver<Record<string, unknown>, unknown, { limit?: number }> = (
  row,
  { limit },
  _,
  info,
) => {
  if (info.fieldName === 'resolvedUrls' && !row.storageBag) throw new Error('resolvedUrls needs storageBag { id }')
  const value = row[info.path.key]
  return Array.isArray(value) ? value.slice(0, limit ?? undefined) : value
}

/** Passes on only the routes that Orion's description has. */
export function addAuthApi(app: FastifyInstance, specPath: string, { gatewayUrl, problems }: Surroundings): void {
  const { paths } = parseYaml(readFileSync(specPath, 'utf8')) as { paths: Record<string, object> }
  app.all<{ Params: { '*': string } }>('/api/v1/*', async ({ method, url, params, headers, body }, reply) => {
    if (!(method.toLowerCase() in (paths[`/${params['*']}`] ?? {}))) {
      problems.add(`Orion has no route ${method} /${params['*']}`)
      return reply.status(404).send({ message: 'Not found' })
    }
    const response = await fetch(gatewayUrl + url, {
      method,
      headers: { cookie: headers.cookie ?? '', ...(body ? { 'content-type': 'application/json' } : {}) },
      body: body ? JSON.stringify(body) : undefined,
    })
    reply.status(response.status).type('application/json').header('set-cookie', response.headers.getSetCookie())
    return response.text()
  })
}

export async function createUpstream(
  dialect: Dialect,
  schemaPath: string,
  { gatewayUrl, problems }: Surroundings,
  addRoutes?: (app: FastifyInstance) => void,
): Promise<Upstream> {
  const schema = buildSchema(readFileSync(schemaPath, 'utf8'))
  const earlier = new Map<string, ExecutionResult>()
  let isClosed = false

  async function fromGateway(body: string, cookie = ''): Promise<ExecutionResult> {
    if (upstream.isLagging && earlier.has(body)) return earlier.get(body)!
    const headers = { 'content-type': 'application/json', cookie }
    const response = await fetch(`${gatewayUrl}/graphql`, { method: 'POST', headers, body })
    return earlier.set(body, (await response.json()) as ExecutionResult).get(body)!
  }

  async function answer(request: { query: string; variables?: Record<string, unknown> }, cookie?: string) {
    const document = parse(request.query)
    const { name, operation } = getOperationAST(document)!
    let result: ExecutionResult = { errors: validate(schema, document) }
    if (!result.errors?.length) {
      // Orion shows a member no more than it shows a visitor.
      const isPersonal = String(operation) === 'mutation' || request.query.includes('accountData')
      const { data: rootValue, errors } = await fromGateway(JSON.stringify(request), isPersonal ? cookie : '')
      if (errors?.[0]?.message.startsWith('Unauthorized')) return { errors }
      const variableValues = request.variables
      result = errors
        ? { errors }
        : await execute({ schema, document, variableValues, rootValue, fieldResolver: replay })
    }
    const [error] = result.errors ?? []
    if (error) problems.add(`${dialect.name} refuses ${name?.value}: ${error.message.replace(/value \{.*\}/, 'value')}`)
    return result
  }

  async function* heights(): AsyncGenerator<object> {
    upstream.subscriptions++
    for (; !isClosed; await sleep(50)) {
      const status = '{ squidStatus { height } }'
      const now = await queryGraphql<{ squidStatus: { height: number } }>(`${gatewayUrl}/graphql`, status)
      yield dialect.stateAt(upstream.isLagging ? 0 : now.squidStatus.height)
    }
  }

  const sockets = new WebSocketServer({ noServer: true })
  dialect.serveSockets(sockets, schema, { processorState: heights, stateSubscription: heights })
  sockets.options.handleProtocols = (offered) => offered.has(dialect.protocol) && dialect.protocol

  const app = createApp(loggerFor('conformance'))
  await app.register(cors, dialect.hasSessions ? { origin: true, credentials: true } : { origin: '*' })
  app.post<{ Body: { query: string } }>('/graphql', ({ body, headers }) => answer(body, headers.cookie))
  addRoutes?.(app)
  const service = await toService(app)

  const upstream: Upstream = {
    subscriptions: 0,
    isLagging: false,
    handle: service.handle,
    upgrade: (request, socket, head) =>
      sockets.handleUpgrade(request, socket, head, (client) => sockets.emit('connection', client, request)),
    close() {
      isClosed = true
      for (const client of sockets.clients) client.terminate()
      return service.close()
    },
  }
  return upstream
}
