/** Tells other sites how to show a link to this one. */
import { z } from 'zod'
import { HttpError } from '#server/service/errors.ts'
import { parse } from '#server/service/http.ts'
import { previewOf, type Preview } from './previews.ts'
import type { Site } from './site.ts'
import { escaped } from './text.ts'

const size = z.coerce.number().int().positive().optional()
const request = z.object({ url: z.url(), maxwidth: size, maxheight: size, format: z.string().default('json') })

function playerOf(site: Site, { player, title }: Preview, asked: z.infer<typeof request>): object | undefined {
  if (!player) return undefined
  const scale = Math.min(1, (asked.maxwidth ?? Infinity) / player.width, (asked.maxheight ?? Infinity) / player.height)
  const [width, height] = [player.width, player.height].map((side) => Math.max(Math.round(side * scale), 1))
  const start = new URL(asked.url).searchParams.get('t') ?? ''
  const source = site.url(/^[\dhms]{1,12}$/.test(start) ? `${player.path}?t=${start}` : player.path)
  const html = `<iframe src="${escaped(source)}" width="${width}" height="${height}" title="${escaped(title)}" style="border: 0" allow="autoplay; fullscreen; picture-in-picture" allowfullscreen></iframe>`
  return { type: 'video', width, height, html }
}

/** The URL is only read, never fetched. */
export async function oembed(site: Site, query: unknown): Promise<object> {
  const asked = parse(request, query)
  if (asked.format !== 'json') throw new HttpError(501, 'The only format is json.')
  const { origin, pathname } = new URL(asked.url)
  const preview = `${origin}/` === site.url('/') && (await previewOf(site, pathname))
  if (!preview) throw new HttpError(404, 'There is no video, channel or thread at this address.')
  return {
    version: '1.0',
    type: 'link',
    provider_name: site.name,
    provider_url: site.url('/'),
    title: preview.title,
    author_name: preview.author?.name,
    author_url: preview.author && site.url(preview.author.path),
    ...(preview.player && preview.image && thumbnailOf(preview.image, preview.player)),
    ...playerOf(site, preview, asked),
  }
}

/** oEmbed wants a size with a thumbnail. The chain does not record one, and a thumbnail is drawn to fill the player. */
const thumbnailOf = (url: string, { width, height }: { width: number; height: number }): object => ({
  thumbnail_url: url,
  thumbnail_width: width,
  thumbnail_height: height,
})
