/** Turns the address of the search page into the variables of its queries. */
import type { VariablesOf } from '#client/graphql/graphql.ts'
import { LISTED, type VideoFilter } from '#client/videos/queries.ts'
import { SEARCH_LIMITS } from '#protocol/search.ts'
import type { Paging } from '#ui/pager.tsx'
import type { ContentContaining, PostsContaining, RankedSearch } from './queries.ts'

export const SCOPES = ['videos', 'channels', 'members', 'forum'] as const
export type Scope = (typeof SCOPES)[number]

/** How many of each are shown when all four are. */
export const PREVIEW: Record<Scope, number> = { videos: 8, channels: 3, members: 3, forum: 4 }

export const PUBLIC = {
  videos: LISTED,
  channels: LISTED.channel,
  posts: { isVisible_eq: true },
}

const HOUR_MS = 3_600_000
const HOURS = new Map(Object.entries({ day: 24, week: 7 * 24, month: 31 * 24, year: 366 * 24 }))

const LENGTHS = new Map<string, VideoFilter>([
  ['short', { duration_lt: 4 * 60 }],
  ['medium', { duration_gte: 4 * 60, duration_lte: 20 * 60 }],
  ['long', { duration_gt: 20 * 60 }],
])

/** To the hour, so that the same search is the same query from one render to the next. */
const hoursAgo = (hours: number): string => new Date((Math.floor(Date.now() / HOUR_MS) - hours) * HOUR_MS).toISOString()

export const scopeOf = (params: URLSearchParams): Scope | undefined =>
  SCOPES.find((scope) => scope === params.get('type'))

export function rankedVariables(params: URLSearchParams, paging: Paging): VariablesOf<typeof RankedSearch> {
  const param = (name: string): string => params.get(name)?.trim() ?? ''
  const scope = scopeOf(params)
  const limit = (of: Scope): number => (!scope ? PREVIEW[of] + 1 : scope === of ? paging.variables.limit : 0)
  const [hours, category, author, tag] = [HOURS.get(param('since')), param('category'), param('author'), param('tag')]
  return {
    text: param('q'),
    videos: {
      ...PUBLIC.videos,
      ...LENGTHS.get(param('length')),
      ...(hours && { createdAt_gte: hoursAgo(hours) }),
      ...(category && { category: { id_eq: category } }),
    },
    videoOrder:
      param('order') === 'newest' ? ['createdAt_DESC'] : param('order') === 'views' ? ['viewsNum_DESC'] : null,
    channels: PUBLIC.channels,
    posts: {
      ...PUBLIC.posts,
      ...(author && { author: { handle_eq: author.replace(/^@/, '') } }),
      thread: {
        ...(category && { category: { id_eq: category } }),
        ...(tag && { tags_some: { id_eq: tag.replace(/^#/, '').toLowerCase() } }),
      },
    },
    offset: scope ? paging.variables.offset : 0,
    videoLimit: limit('videos'),
    channelLimit: limit('channels'),
    memberLimit: limit('members'),
    postLimit: limit('forum'),
  }
}

/** Orion and the query node have no ranked search, so there every word must stand somewhere in a text as typed. */
export function substringVariables({
  text,
  videos,
  channels,
  posts,
  videoOrder,
  postLimit,
  ...page
}: VariablesOf<typeof RankedSearch>): {
  content: VariablesOf<typeof ContentContaining>
  forum: VariablesOf<typeof PostsContaining>
} {
  const words = text.split(/\s+/, SEARCH_LIMITS.terms)
  const inText = words.map((word) => ({
    OR: [{ title_containsInsensitive: word }, { description_containsInsensitive: word }],
  }))
  return {
    content: {
      ...page,
      videos: { AND: [videos ?? {}, ...inText] },
      videoOrder: videoOrder ?? ['createdAt_DESC'],
      channels: { AND: [channels ?? {}, ...inText] },
      members: { AND: words.map((word) => ({ handle_containsInsensitive: word })) },
    },
    forum: {
      offset: page.offset,
      postLimit,
      posts: { AND: [posts ?? {}, ...words.map((word) => ({ text_contains: word }))] },
    },
  }
}
