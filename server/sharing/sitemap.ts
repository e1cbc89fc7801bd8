/** An index that names one file for each thousand videos, channels and threads. */
import { LISTED } from '#protocol/listed.ts'
import type { Site } from './site.ts'
import { escaped } from './text.ts'

const PAGE_SIZE = 1000

const SECTIONS = {
  videos: { api: 'content', type: 'Video', list: 'videos', path: '/video', where: LISTED },
  channels: { api: 'content', type: 'Channel', list: 'channels', path: '/channel', where: { isPublic_eq: true } },
  threads: {
    api: 'governance',
    type: 'ForumThread',
    list: 'forumThreads',
    path: '/forum/thread',
    where: { isVisible_eq: true },
  },
} as const

export type Section = keyof typeof SECTIONS
export const SECTION_NAMES = Object.keys(SECTIONS) as Section[]

const FIXED_PAGES = ['/', '/forum', '/hiring']

function xml(site: Site, root: string, item: string, paths: string[]): string {
  const items = paths.map((path) => `<${item}><loc>${escaped(site.url(path))}</loc></${item}>\n`).join('')
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items}</${root}>\n`
}

async function filesOf(site: Site, section: Section): Promise<string[]> {
  const { api, type, list, where } = SECTIONS[section]
  const { all } = await site[api]<{ all: { totalCount: number } }>(
    `query ($where: ${type}WhereInput) { all: ${list}Connection(where: $where, orderBy: createdAt_ASC) { totalCount } }`,
    { where },
  )
  return Array.from({ length: Math.ceil(all.totalCount / PAGE_SIZE) }, (_, i) => `/sitemap-${section}-${i + 1}.xml`)
}

export async function sitemapIndex(site: Site): Promise<string> {
  const files = await Promise.all(SECTION_NAMES.map((section) => filesOf(site, section)))
  return xml(site, 'sitemapindex', 'sitemap', ['/sitemap-pages.xml', ...files.flat()])
}

export const fixedSitemap = (site: Site): string => xml(site, 'urlset', 'url', FIXED_PAGES)

/** Pages count from 1, oldest first, so that new content changes only the last. Null past the end. */
export async function sitemapPage(site: Site, section: Section, page: number): Promise<string | null> {
  const { api, type, list, path, where } = SECTIONS[section]
  const { rows } = await site[api]<{ rows: { id: string }[] }>(
    `query ($where: ${type}WhereInput, $offset: Int) {
      rows: ${list}(where: $where, orderBy: createdAt_ASC, offset: $offset, limit: ${PAGE_SIZE}) { id }
    }`,
    { where, offset: (page - 1) * PAGE_SIZE },
  )
  const paths = rows.map(({ id }) => `${path}/${id}`)
  return paths.length ? xml(site, 'urlset', 'url', paths) : null
}
