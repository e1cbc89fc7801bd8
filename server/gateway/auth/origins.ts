import type { FastifyRequest } from 'fastify'
import type { GatewaySettings } from '../settings.ts'

/** Programs send no `Origin`. A browser's must be the gateway's own, the app's, or one that the operator allows. */
export function isTrustedOrigin(
  { headers: { origin }, host, protocol }: FastifyRequest,
  { appUrl, allowedOrigins }: GatewaySettings,
): boolean {
  // A request that arrives as plain HTTP may have left the browser as HTTPS, but never the other way round.
  const own = [`${protocol}://${host}`, `https://${host}`]
  return origin === undefined || [...own, new URL(appUrl).origin, ...allowedOrigins].includes(origin)
}
