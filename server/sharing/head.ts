import type { Preview } from './previews.ts'
import type { Site } from './site.ts'
import { escaped } from './text.ts'

type Attributes = Record<string, string | number | undefined>

/** Nothing, if an attribute has no value. */
function tag(name: 'meta' | 'link', attributes: Attributes): string[] {
  const entries = Object.entries(attributes)
  if (entries.some(([, value]) => !value)) return []
  return [`<${name} ${entries.map(([key, value]) => `${key}="${escaped(String(value))}"`).join(' ')} />`]
}

const metas = (key: 'name' | 'property', contents: Attributes): string[] =>
  Object.entries(contents).flatMap(([name, content]) => tag('meta', { [key]: name, content }))

function tagsOf(site: Site, preview: Preview): string[] {
  const { type, title, description, image, player, feedPath } = preview
  const [url, playerUrl] = [site.url(preview.path), player && site.url(player.path)]
  const alternate = (type: string, path?: string): string[] =>
    tag('link', { rel: 'alternate', type, title, href: path && site.url(path) })
  return [
    `<title>${escaped(`${title} · ${site.name}`)}</title>`,
    ...metas('property', {
      'og:site_name': site.name,
      'og:type': type,
      'og:url': url,
      'og:title': title,
      'og:description': description,
      'og:image': image,
      'og:video': playerUrl,
      'og:video:type': player && 'text/html',
      'og:video:width': player?.width,
      'og:video:height': player?.height,
    }),
    ...metas('name', {
      description,
      robots: preview.isListed ? undefined : 'noindex',
      'twitter:card': player ? 'player' : 'summary',
      'twitter:player': playerUrl,
      'twitter:player:width': player?.width,
      'twitter:player:height': player?.height,
    }),
    ...tag('link', { rel: 'canonical', href: url }),
    ...alternate('application/json+oembed', `/oembed?url=${encodeURIComponent(url)}`),
    ...alternate('application/atom+xml', feedPath),
  ]
}

/** The app's page with a preview in its head. For what a visitor cannot see, it only asks not to be indexed. */
export function withPreview(html: string, site: Site, preview: Preview | null): string {
  const tags = preview ? tagsOf(site, preview) : metas('name', { robots: 'noindex' })
  const page = preview ? html.replace(/<title>[^<]*<\/title>|<meta\s+name="description"[^>]*>/g, '') : html
  // Given as text, a replacement would have its `$` signs read as patterns.
  return page.replace('</head>', () => `${tags.join('\n')}\n</head>`)
}
