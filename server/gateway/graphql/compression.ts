import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import type { FastifyReply, FastifyRequest } from 'fastify'

/** A shorter answer fits in one packet as it is. */
const LEAST_LENGTH = 1024

export const zip = promisify(gzip)

export const acceptsGzip = ({ headers }: FastifyRequest): boolean =>
  /\bgzip\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(headers['accept-encoding'] ?? '')

/** The session's cookie is `SameSite=Strict`, so no other site can learn a member's data from an answer's length. */
export async function sendCompressed(reply: FastifyReply, text: string): Promise<FastifyReply> {
  if (text.length < LEAST_LENGTH || !acceptsGzip(reply.request)) return reply.send(text)
  return reply.header('content-encoding', 'gzip').send(await zip(text))
}
