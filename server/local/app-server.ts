import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import fastifyStatic from '@fastify/static'
import type { FastifyReply, FastifyRequest } from 'fastify'
import type { AppConfig } from '#protocol/config.ts'
import { createApp, toService } from '#server/service/http.ts'
import type { Service } from '#server/service/listen.ts'
import { loggerFor } from '#server/service/log.ts'
import { monitor } from '#server/service/monitoring.ts'
import { PACKAGE_ROOT } from '#server/service/package.ts'
import { followDressing, withName } from '#server/sharing/dressing.ts'
import { pageFor, sharingRoutes } from '#server/sharing/routes.ts'
import { siteAt } from '#server/sharing/site.ts'
import { contentSecurityPolicy } from './security-policy.ts'

export interface AppServerOptions {
  root?: string
  /** Where previews and feeds are read, if the APIs that browsers use are a detour from here. */
  graphql?: string
}

/** Serves the app's build and its `/config.json`. Any other page is the app, which routes in the browser. */
export async function createAppServer(
  config: AppConfig,
  origin: string,
  { root = join(PACKAGE_ROOT, 'dist/app'), graphql }: AppServerOptions = {},
): Promise<Service> {
  const app = createApp(loggerFor('app'))
  const site = siteAt(origin, graphql ? { ...config, contentApi: graphql, governanceApi: graphql } : config)
  monitor(app, 'app', { content: () => site.content('{ __typename }').then(() => true) })
  const currentConfig = followDressing(site, config)
  app.addHook('onSend', async (request, reply) => {
    const isHashed = request.url.startsWith('/assets/') && reply.statusCode < 400
    if (isHashed) reply.header('vary', 'accept-encoding')
    reply.headers({
      'content-security-policy': contentSecurityPolicy(config, request.url),
      'x-content-type-options': 'nosniff',
      'referrer-policy': 'same-origin',
      'cache-control': isHashed ? 'public, max-age=31536000, immutable' : 'no-cache',
    })
  })
  await app.register(fastifyStatic, { root, preCompressed: true })
  app.get('/config.json', currentConfig)
  sharingRoutes(app, site)

  async function sendPage(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const [html] = await Promise.all([readFile(join(root, 'index.html'), 'utf8'), currentConfig()])
    return reply.type('text/html; charset=utf-8').send(await pageFor(request, site, withName(html, site)))
  }

  app.get('/', sendPage)
  app.setNotFoundHandler((request, reply) => {
    const isPage = ['GET', 'HEAD'].includes(request.method) && !/^\/(assets\/|feeds\/|sitemap)/.test(request.url)
    return isPage ? sendPage(request, reply) : reply.status(404).send('Not found\n')
  })
  return toService(app)
}
