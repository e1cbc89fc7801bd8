import { setTimeout as sleep } from 'node:timers/promises'
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify'
import { HttpError } from '#server/service/errors.ts'
import { toAtom, type FeedSource } from './atom.ts'
import { channelFeed } from './channel-feed.ts'
import { categoryFeed, forumFeed, threadFeed } from './forum-feeds.ts'
import { withPreview } from './head.ts'
import { oembed } from './oembed.ts'
import { previewOf } from './previews.ts'
import type { Site } from './site.ts'
import { fixedSitemap, SECTION_NAMES, sitemapIndex, sitemapPage } from './sitemap.ts'

/** By route. One without `:id` gets an empty one. */
const FEEDS: Record<string, FeedSource> = {
  '/feeds/channel/:id(^\\d{1,20}).xml': channelFeed,
  '/feeds/forum.xml': forumFeed,
  '/feeds/forum/category/:id(^\\d{1,20}).xml': categoryFeed,
  '/feeds/forum/thread/:id(^\\d{1,20}).xml': threadFeed,
}

/** The app does not need its preview, so a page waits no longer than this for one. */
const PREVIEW_LIMIT_MS = 2000

function sendXml(reply: FastifyReply, type: string, xml: string | null): FastifyReply {
  if (!xml) throw new HttpError(404, 'There is nothing at this address.')
  return reply.type(`${type}; charset=utf-8`).header('access-control-allow-origin', '*').send(xml)
}

/** Feeds, oEmbed and the sitemap. */
export function sharingRoutes(app: FastifyInstance, site: Site): void {
  for (const [route, source] of Object.entries(FEEDS)) {
    app.get<{ Params: { id?: string } }>(route, async ({ params: { id = '' } }, reply) => {
      const content = await source(site, id)
      return sendXml(reply, 'application/atom+xml', content && toAtom(site, route.replace(/:id\(.*\)/, id), content))
    })
  }

  app.get('/oembed', ({ query }, reply) => {
    reply.header('access-control-allow-origin', '*')
    return oembed(site, query)
  })

  app.get('/robots.txt', () => `User-agent: *\nDisallow: /search\nSitemap: ${site.url('/sitemap.xml')}\n`)
  app.get('/sitemap.xml', async (_, reply) => sendXml(reply, 'application/xml', await sitemapIndex(site)))
  app.get('/sitemap-pages.xml', (_, reply) => sendXml(reply, 'application/xml', fixedSitemap(site)))
  for (const section of SECTION_NAMES) {
    app.get<{ Params: { page: string } }>(`/sitemap-${section}-:page(^[1-9]\\d{0,5}).xml`, async ({ params }, reply) =>
      sendXml(reply, 'application/xml', await sitemapPage(site, section, Number(params.page))),
    )
  }
}

/** The app's HTML for the page that is asked for. It goes without a preview if the gateway is slow or down. */
export async function pageFor({ url, log }: FastifyRequest, site: Site, html: string): Promise<string> {
  const preview = await Promise.race([
    previewOf(site, url.split('?')[0]!).catch((err: unknown) => log.warn({ err }, 'Cannot make a link preview')),
    sleep(PREVIEW_LIMIT_MS, undefined, { ref: false }),
  ])
  return preview === undefined ? html : withPreview(html, site, preview)
}
