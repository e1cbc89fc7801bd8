import { join } from 'node:path'
import fastifyStatic from '@fastify/static'
import type { AppConfig } from '#protocol/config.ts'
import { createApp, toService } from '#server/service/http.ts'
import type { Service } from '#server/service/listen.ts'
import { loggerFor } from '#server/service/log.ts'
import { PACKAGE_ROOT } from '#server/service/package.ts'

/** Scripts come from the build alone. Files, and uploads, go to whichever nodes the chain names. */
const CONTENT_SECURITY_POLICY = [
  "default-src 'self'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self' 'unsafe-inline'",
  'connect-src * blob:',
  'img-src * blob: data:',
  'media-src * blob:',
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
  "frame-ancestors 'none'",
].join('; ')

/** Serves the app's build and its `/config.json`. Any other page is the app, which routes in the browser. */
export async function createAppServer(config: AppConfig): Promise<Service> {
  const app = createApp(loggerFor('app'))
  app.addHook('onSend', async (request, reply) => {
    const isHashed = request.url.startsWith('/assets/') && reply.statusCode < 400
    reply.headers({
      'content-security-policy': CONTENT_SECURITY_POLICY,
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'cache-control': isHashed ? 'public, max-age=31536000, immutable' : 'no-cache',
    })
  })
  await app.register(fastifyStatic, { root: join(PACKAGE_ROOT, 'dist/app') })
  app.get('/config.json', () => config)
  app.setNotFoundHandler(({ method, url }, reply) =>
    ['GET', 'HEAD'].includes(method) && !url.startsWith('/assets/')
      ? reply.sendFile('index.html')
      : reply.status(404).send('Not found\n'),
  )
  return toService(app)
}
