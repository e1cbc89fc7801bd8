/**
 * Whether a page of a long thread is as quick as a page of a short one.
 *
 * A gateway with its database in memory holds one thread of 100 posts and one of 10,000. The replies are written
 * straight to their table. The app's own query then fetches full pages of both over HTTP, in turn, so that any other
 * load falls on both alike. Pages are spread evenly through each thread; the long one's last full page is also timed by
 * itself. Figures are medians.
 */
import { print } from 'graphql'
import { classify } from '#client/graphql/operation-kind.ts'
import { POSTS_PER_PAGE } from '#features/forum/paths.ts'
import { GatewayThreadPage } from '#features/forum/thread-queries.ts'
import { textToHex } from '#protocol/bytes.ts'
import type { EventData, EventName } from '#protocol/chain/runtime.ts'
import type { Database } from '#server/gateway/db/tables.ts'
import { applyBlock } from '#server/gateway/indexer/indexer.ts'
import { insert, update } from '#server/gateway/indexer/rows.ts'
import { queryGraphql } from '#server/service/graphql.ts'
import { Lifetime } from '#server/service/lifetime.ts'
import { median, timed, type Figure } from './figure.ts'
import { startGateway } from './gateway.ts'

const [SHORT, LONG] = [
  { id: 1n, posts: 100 },
  { id: 2n, posts: 10_000 },
]
const [WARM_UP, ROUNDS] = [10, 100]

/** Every fifth reply answers the post before it. */
async function fill(db: Database): Promise<void> {
  const time = new Date()
  const apply = <N extends EventName>(name: N, data: EventData<N>): Promise<void> =>
    applyBlock(db, { number: 1000, time, events: [{ name, data, index: 0, extrinsic: null }] })

  await apply('forum.CategoryCreated', { categoryId: 1n, parentCategoryId: null, title: '0x', description: '0x' })
  for (const { id, posts } of [SHORT, LONG]) {
    const idAt = (position: number): string => String(Number(id) * LONG.posts * 2 + position)
    const text = 'Some words of a post. '.repeat(12)
    await apply('forum.ThreadCreated', {
      categoryId: 1n,
      threadId: id,
      forumUserId: 0n,
      postId: BigInt(idAt(1)),
      metadata: textToHex('Title'),
      text: textToHex(text),
    })
    const replies = Array.from({ length: posts - 1 }, (_, index) => index + 2).map((position) => ({
      id: idAt(position),
      createdAt: time,
      authorId: '0',
      threadId: String(id),
      position,
      text,
      repliesToId: position % 5 ? null : idAt(position - 1),
      status: { isTypeOf: 'PostStatusActive' as const },
    }))
    await insert(db, 'ForumPost', replies)
    await update(db, 'ForumThread', id, { postsCount: posts, visiblePostsCount: posts })
  }
}

const QUERY = print(classify(GatewayThreadPage).document)

/** `share` says how far through the thread the page lies. */
async function fetchPage(url: string, thread: typeof SHORT, share: number): Promise<void> {
  const [id, offset] = [
    String(thread.id),
    Math.round(share * (Math.floor(thread.posts / POSTS_PER_PAGE) - 1)) * POSTS_PER_PAGE,
  ]
  const { posts } = await queryGraphql<{ posts: unknown[] }>(url, QUERY, {
    thread: { id },
    memberId: '0',
    posts: { thread: { id_eq: id }, position_gt: offset, position_lte: offset + POSTS_PER_PAGE },
  })
  if (posts.length !== POSTS_PER_PAGE) throw new Error(`A page came with ${posts.length} posts`)
}

export default async function measure(): Promise<Figure[]> {
  const lifetime = new Lifetime()
  const { url, db } = await startGateway(lifetime)
  await fill(db)
  const times = { short: [] as number[], long: [] as number[], last: [] as number[] }
  for (let round = 0; round < WARM_UP + ROUNDS; round++) {
    const share = round / (WARM_UP + ROUNDS)
    times.short.push(await timed(() => fetchPage(url, SHORT, share)))
    times.long.push(await timed(() => fetchPage(url, LONG, share)))
    times.last.push(await timed(() => fetchPage(url, LONG, 1)))
  }
  await lifetime.close()

  const [short = NaN, long = NaN, last = NaN] = Object.values(times).map((values) => median(values.slice(WARM_UP)))
  return [
    { name: 'A page of a 100-post thread', value: short, unit: 'ms' },
    { name: 'A page of a 10,000-post thread', value: long, unit: 'ms' },
    { name: 'Long against short', value: long / short, unit: '×', atMost: 1.5 },
    { name: 'The long thread’s last page against short', value: last / short, unit: '×', atMost: 1.5 },
  ]
}
