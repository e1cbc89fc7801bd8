/** GraphiQL, whole in one page, so that it needs no other site. */
import type { FastifyReply, FastifyRequest } from 'fastify'
import { VERSION } from '#server/service/package.ts'
import { acceptsGzip, zip } from './compression.ts'

const EXAMPLE = `{
  videos(orderBy: createdAt_DESC, limit: 5) {
    title
    channel {
      title
    }
  }
}
`

const POLICY =
  "default-src 'self' 'unsafe-inline' data: blob:; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"

let page: Promise<{ plain: Buffer; zipped: Buffer }> | undefined

/** It is megabytes long, and so is loaded when first asked for. */
async function render(): NonNullable<typeof page> {
  const { renderGraphiQL } = await import('@graphql-yoga/render-graphiql')
  // A link can fill in the query, so the page never acts with a member's cookie.
  const options = { title: 'Tributary GraphQL', credentials: 'omit', subscriptionsProtocol: 'WS' } as const
  const plain = Buffer.from(renderGraphiQL({ ...options, defaultQuery: EXAMPLE }))
  return { plain, zipped: await zip(plain) }
}

export const wantsGraphiql = ({ method, headers }: FastifyRequest): boolean =>
  method === 'GET' && /\btext\/html\b/.test(headers.accept ?? '')

export async function sendGraphiql(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
  const etag = `W/"graphiql-${VERSION}"`
  reply.headers({
    etag,
    vary: 'accept, accept-encoding',
    'cache-control': 'no-cache',
    'content-security-policy': POLICY,
  })
  if (request.headers['if-none-match'] === etag) return reply.status(304).send()
  const { plain, zipped } = await (page ??= render())
  reply.type('text/html; charset=utf-8')
  return acceptsGzip(request) ? reply.header('content-encoding', 'gzip').send(zipped) : reply.send(plain)
}
