/** What the app asks for on its main pages: its own documents, with variables as its pages give them. */
import { print, type DocumentNode } from 'graphql'
import { classify } from '#client/graphql/operation-kind.ts'
import { LISTED, ORDERS, Videos } from '#client/videos/queries.ts'
import { POSTS_PER_PAGE } from '#features/forum/paths.ts'
import { GatewayCategories, GatewayThreads } from '#features/forum/queries.ts'
import { GatewayThreadPage } from '#features/forum/thread-queries.ts'
import { MemberPosts, Profile } from '#features/members/queries.ts'
import { RankedSearch } from '#features/search/queries.ts'
import { rankedVariables } from '#features/search/request.ts'
import { Comments } from '#features/watch/comments/queries.ts'
import { CategoriesInUse, ChannelDetails, Highlights, RelatedVideos, VideoDetails } from '#features/watch/queries.ts'
import { relatedTo } from '#features/watch/related.ts'
import { VOCABULARY, wordAt, type Size } from './large-site.ts'

/** People hardly search for "the" or "and". */
const STOP_WORDS = 100

/** `share` is from 0 to 1, and picks the page's subject. Busy subjects are asked for as much more often as they are busier. */
type Variables = (size: Size, share: number) => object

export interface Page {
  query: string
  variables: Variables
}

const pick = (count: number, share: number): string => String(1 + Math.floor(count * share ** 2))

const request = (document: DocumentNode, variables: Variables): Page => ({
  query: print(classify(document).document),
  variables,
})

const grid = (filter: Variables, orderBy: string[] = ORDERS.newest): Page =>
  request(Videos, (...subject) => ({ where: { AND: [LISTED, filter(...subject)] }, orderBy, offset: 0, limit: 25 }))

const threads = (filter: Variables, orderBy: string[]): Page =>
  request(GatewayThreads, (...subject) => ({
    where: { ...filter(...subject), isVisible_eq: true },
    orderBy,
    offset: 0,
    limit: 21,
  }))

const inChannel: Variables = ({ channels }, share) => ({ channel: { id_eq: pick(channels, share) } })
const inCategory: Variables = ({ categories }, share) => ({ category: { id_eq: pick(categories - 1, share) } })

export const MAIN_PAGES = {
  'Home, new videos': grid(() => ({})),
  'Home, featured and popular': request(Highlights, () => ({ where: LISTED, days: 30, count: 6 })),
  'Home, categories': request(CategoriesInUse, () => ({ where: { videos_some: LISTED } })),
  Video: request(VideoDetails, ({ videos }, share) => ({ id: pick(videos, share) })),
  'Video, related': request(RelatedVideos, ({ videos, channels, categories }, share) =>
    relatedTo({
      id: pick(videos, share),
      channel: { id: pick(channels, share) },
      category: { id: pick(categories - 1, share) },
    } as Parameters<typeof relatedTo>[0]),
  ),
  'Video, comments': request(Comments, ({ videos }, share) => ({
    where: {
      AND: [
        { parentComment_isNull: true, video: { id_eq: pick(videos, share) } },
        { OR: [{ status_eq: 'VISIBLE' }, { repliesCount_gt: 0 }] },
      ],
    },
    orderBy: ['sortPriority_DESC', 'reactionsAndRepliesCount_DESC', 'createdAt_DESC', 'id_DESC'],
    offset: 0,
    limit: 21,
  })),
  Channel: request(ChannelDetails, (size, share) => ({
    id: pick(size.channels, share),
    videos: { AND: [LISTED, inChannel(size, share)] },
  })),
  'Channel, videos': grid(inChannel),
  'Category, newest': grid(inCategory),
  'Category, popular': grid(inCategory, ORDERS.popular),
  Search: request(RankedSearch, (_, share) => {
    const q = wordAt(Math.floor(STOP_WORDS * (VOCABULARY / STOP_WORDS) ** share))
    return rankedVariables(new URLSearchParams({ q }), {} as Parameters<typeof rankedVariables>[1])
  }),
  'Forum, categories': request(GatewayCategories, () => ({
    where: { status_json: { isTypeOf_in: ['CategoryStatusActive', 'CategoryStatusArchived'] } },
  })),
  'Forum, latest threads': threads(() => ({}), ['updatedAt_DESC']),
  'Forum category': threads(inCategory, ['isSticky_DESC', 'updatedAt_DESC']),
  Thread: request(GatewayThreadPage, ({ threads }, share) => ({
    thread: { id: pick(threads, share) },
    memberId: '1',
    posts: { thread: { id_eq: pick(threads, share) }, position_gt: 0, position_lte: POSTS_PER_PAGE },
  })),
  Member: request(Profile, ({ members }, share) => ({ where: { handle_eq: `member${pick(members, share)}` } })),
  'Member, posts': request(MemberPosts, ({ members }, share) => ({
    where: { author: { id_eq: pick(members, share) }, isVisible_eq: true },
    offset: 0,
    limit: 11,
  })),
}
