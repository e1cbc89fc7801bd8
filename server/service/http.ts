import { ServerResponse } from 'node:http'
import type { Socket } from 'node:net'
import Fastify, { type FastifyInstance, type FastifyRequest, type FastifyServerOptions } from 'fastify'
import { z } from 'zod'
import { parseId } from '#protocol/ids.ts'
import { HttpError } from './errors.ts'
import type { Service } from './listen.ts'
import type { Logger } from './log.ts'

export const createApp = (log: Logger, options: FastifyServerOptions = {}): FastifyInstance =>
  Fastify({ loggerInstance: log, ...options })

export async function toService(app: FastifyInstance): Promise<Service> {
  await app.ready()
  return { handle: (request, response) => app.routing(request, response), close: () => app.close() }
}

/** Gives a request for a WebSocket to the routes like any other. One takes the socket over, or answers with a refusal. */
export const routeUpgrades =
  (app: FastifyInstance): NonNullable<Service['upgrade']> =>
  (request, socket, head) => {
    if (request.method !== 'GET') return void socket.destroy()
    socket.on('error', () => socket.destroy()).unshift(head)
    const response = new ServerResponse(request).once('finish', () => socket.end())
    response.assignSocket(socket as Socket)
    app.routing(request, response)
  }

export const describeIssues = (error: z.ZodError): string =>
  error.issues.map(({ path, message }) => (path.length ? `${z.core.toDotPath(path)}: ${message}` : message)).join('; ')

export const chainId = z.string().transform(parseId).pipe(z.bigint('Expected a whole number'))

/** Checks a request's body, query or parameters, and answers 400 with the cause if they do not fit. */
export function parse<T>(schema: z.ZodType<T>, input: unknown): T {
  const result = schema.safeParse(input)
  if (!result.success) throw new HttpError(400, describeIssues(result.error))
  return result.data
}

/**
 * Answers every error with the body that `shape` makes. An unexpected one is logged, and its message is kept from
 * the caller.
 */
export function answerErrors(
  app: FastifyInstance,
  shape: (message: string, status: number, request: FastifyRequest) => object,
): void {
  app.setErrorHandler((error: Error & { statusCode?: number }, request, reply) => {
    const status = error.statusCode ?? 500
    const isExpected = error instanceof HttpError || status < 500
    if (!isExpected) request.log.error({ err: error }, 'Request failed')
    return reply
      .status(status)
      .type('application/json')
      .send(shape(isExpected ? error.message : 'Internal server error', status, request))
  })
  app.setNotFoundHandler((request, reply) => reply.status(404).send(shape('No such route', 404, request)))
}
