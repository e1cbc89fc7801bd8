/** GraphQL over WebSocket, in the protocol `graphql-transport-ws`. */
import type { FastifyReply, FastifyRequest } from 'fastify'
import {
  getOperationAST,
  GraphQLError,
  Kind,
  OperationTypeNode,
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql'
import type { SubscribePayload } from 'graphql-ws'
import { useServer } from 'graphql-ws/use/ws'
import type { YogaServerInstance } from 'graphql-yoga'
import PQueue from 'p-queue'
import { WebSocketServer } from 'ws'
import { HttpError } from '#server/service/errors.ts'
import type { LiveUpdates, Topic } from '../live-updates.ts'
import { callerOf } from '../rate-limits.ts'
import { badInput, QUERY_LIMITS } from './limits.ts'
import { liveQuery } from './live-query.ts'

/** These guard a process's own memory and connections, so each process counts for itself. */
export const SOCKET_LIMITS = { sockets: 5000, socketsOfCaller: 50, operationsOfSocket: 20, runningAtOnce: 4 }

export interface Sockets {
  /** Takes over the connection of a request that asks for a WebSocket. */
  accept: (request: FastifyRequest, reply: FastifyReply) => void
  count: () => number
  close: () => Promise<void>
}

type Yoga = YogaServerInstance<{ req: FastifyRequest }, object>

function topicOf({ document, operationName }: ExecutionArgs): Topic {
  const [root] = getOperationAST(document, operationName)!.selectionSet.selections
  return root?.kind === Kind.FIELD && root.name.value === 'processorState' ? 'height' : 'entities'
}

export function createSockets(yoga: Yoga, updates: LiveUpdates): Sockets {
  const server = new WebSocketServer({ noServer: true, maxPayload: QUERY_LIMITS.bodyBytes })
  const requests = new Map<object, { request: FastifyRequest; caller: string }>()
  // A block wakes every subscription at once, and they must leave connections for other callers.
  const turns = new PQueue({ concurrency: SOCKET_LIMITS.runningAtOnce })

  /** The plugins are those of HTTP, so the limits are too. The context is new each time, and so are the caller's rights. */
  async function run({ rootValue, ...args }: ExecutionArgs): Promise<ExecutionResult> {
    const { execute, contextFactory } = yoga.getEnveloped(rootValue as { req: FastifyRequest })
    try {
      return (await execute({ ...args, contextValue: await contextFactory() })) as ExecutionResult
    } catch (error) {
      if (error instanceof GraphQLError) return { errors: [error] }
      throw error
    }
  }

  function prepare(req: FastifyRequest, params: SubscribePayload): ExecutionArgs | readonly GraphQLError[] {
    const plugins = yoga.getEnveloped({ req, params })
    const document = plugins.parse(params.query) as DocumentNode
    const args = { schema: plugins.schema as GraphQLSchema, document, operationName: params.operationName }
    const errors = plugins.validate(args.schema, document) as GraphQLError[]
    if (errors.length) return errors
    if (getOperationAST(args.document, args.operationName)?.operation === OperationTypeNode.MUTATION)
      return [badInput('Mutations go over HTTP')]
    return { ...args, variableValues: params.variables, rootValue: { req, params } }
  }

  const { dispose } = useServer(
    {
      execute: (args) => turns.add(() => run(args)),
      subscribe: (args) => liveQuery(updates, topicOf(args), () => turns.add(() => run(args))),
      onSubscribe({ extra, connectionParams, subscriptions }, _id, params) {
        if (Object.keys(subscriptions).length > SOCKET_LIMITS.operationsOfSocket)
          return [badInput(`A connection has at most ${SOCKET_LIMITS.operationsOfSocket} operations at once`)]
        const request = requests.get(extra.socket)?.request
        if (!request) return [badInput('The connection has closed')]
        // A browser cannot give a WebSocket headers.
        const token = connectionParams?.authorization ?? connectionParams?.Authorization
        if (typeof token === 'string') request.headers.authorization = token
        try {
          return prepare(request, params)
        } catch (error) {
          if (error instanceof GraphQLError) return [error]
          throw error
        }
      },
    },
    server,
  )

  return {
    accept(request, reply) {
      const caller = callerOf(request)
      if (requests.size >= SOCKET_LIMITS.sockets) throw new HttpError(503, 'This gateway has too many subscribers.')
      if ([...requests.values()].filter((other) => other.caller === caller).length >= SOCKET_LIMITS.socketsOfCaller)
        throw new HttpError(429, `One address has at most ${SOCKET_LIMITS.socketsOfCaller} WebSockets.`)
      reply.hijack()
      server.handleUpgrade(request.raw, request.socket, Buffer.alloc(0), (socket) => {
        requests.set(socket, { request, caller })
        socket.once('close', () => requests.delete(socket))
        server.emit('connection', socket, request.raw)
      })
    },
    count: () => requests.size,
    async close() {
      turns.clear()
      const closing = dispose()
      for (const socket of server.clients) socket.terminate()
      await closing
      await turns.onIdle()
    },
  }
}
