import { Feed } from 'feed'
import type { Site } from './site.ts'
import { escaped, oneLine, shortened, titleOf } from './text.ts'

/** All of it is plain text, as its authors wrote it. */
export interface FeedContent {
  title: string | null
  description: string | null
  /** The page that the feed follows. */
  path: string
  createdAt: string
  /** The newest first. */
  entries: {
    title: string | null
    text: string | null
    path: string
    author: string | null
    createdAt: string
    image?: string
  }[]
}

/** Null for what is missing or hidden. */
export type FeedSource = (site: Site, id: string) => Promise<FeedContent | null>

export const FEED_LENGTH = 50
const TEXT_LENGTH = 5000

/** In the fields that are not HTML, the package would take a user's `&amp;` for an escape of its own. */
const verbatim = (text: string): string => text.replaceAll('&', '&amp;')

/** Readers take an entry's title and content for HTML, so users' text is escaped for that. The package does the XML. */
export function toAtom(site: Site, feedPath: string, content: FeedContent): string {
  const feed = new Feed({
    id: site.url(feedPath),
    feed: site.url(feedPath),
    link: site.url(content.path),
    title: verbatim(titleOf(content)),
    description: verbatim(oneLine(content.description, TEXT_LENGTH)),
    updated: new Date(content.entries[0]?.createdAt ?? content.createdAt),
    generator: false,
  })
  for (const entry of content.entries) {
    const picture = entry.image ? `<p><img src="${escaped(entry.image)}" alt="" /></p>` : ''
    feed.addItem({
      title: escaped(titleOf(entry)),
      link: site.url(entry.path),
      date: new Date(entry.createdAt),
      published: new Date(entry.createdAt),
      author: [{ name: verbatim(titleOf({ title: entry.author }, 'Unnamed')) }],
      content: `${picture}<p>${escaped(shortened(entry.text ?? '', TEXT_LENGTH)).replaceAll('\n', '<br />')}</p>`,
    })
  }
  return feed.atom1()
}
