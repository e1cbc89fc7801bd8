import type { FastifyRequest } from 'fastify'

/** Programs send no `Origin`. A browser's must be the gateway's own, or one that the operator allows. */
export function isTrustedOrigin({ headers, host }: FastifyRequest, allowedOrigins: string[]): boolean {
  const { origin } = headers
  return origin === undefined || origin.replace(/^https?:\/\//, '') === host || allowedOrigins.includes(origin)
}
