/**
 * Fills a gateway's tables by SQL, as a large site would have them. Activity is uneven: at full size the busiest channel
 * has about 1,400 videos, the busiest video 1,600 comments and the longest thread 3,000 posts. Words follow Zipf's law.
 * One in a hundred channels, videos and comments is hidden, and so is one category in twenty.
 */
import { createHash } from 'node:crypto'
import { sql } from 'kysely'
import { spellingsOf } from '#protocol/search.ts'
import type { Database } from '#server/gateway/db/tables.ts'

export const sizeOf = (videos: number) => ({
  videos,
  comments: videos * 5,
  posts: videos * 5,
  threads: videos / 4,
  members: videos / 2,
  channels: videos / 20,
  categories: 20,
})

export type Size = ReturnType<typeof sizeOf>

export const VOCABULARY = 50_000

/** The commonest word has rank 1. */
export const wordAt = (rank: number): string =>
  String.fromCharCode(
    ...createHash('md5')
      .update(String(rank))
      .digest()
      .subarray(0, 7)
      .map((byte) => 97 + (byte % 26)),
  )

const PHRASES = 20_000

const upTo = (count: number): string => `generate_series(1, ${count}) n`
const any = (count: number): string => `(1 + floor(${count} * random()))::integer`
const favoured = (count: number): string => `(1 + floor(${count} * random() ^ 2))::integer`
const spreadOver = (count: number): string => `now() - (1 - n / ${count}.0) * interval '1000 days'`
const variant = (name: string): string => `'{"isTypeOf": "${name}"}'`

/** Joins a title of 5 words and a body of 15 to the row `n`. */
const WITH_TEXT = `join phrase title on title.id = n::bigint * 7919 % ${PHRASES} + 1
  join phrase body on body.id = (n + n / ${PHRASES}) % ${PHRASES} + 1`

const WORDS = [
  `create temporary table phrase on commit drop as
    select id, short, long, setweight(to_tsvector('simple', short), 'A') as names, to_tsvector('simple', long) as words
    from (
      select id, string_agg(word, ' ') filter (where place < 5) as short, string_agg(word, ' ') filter (where place >= 5) as long
      from (select n % ${PHRASES} + 1 as id, (n - 1) / ${PHRASES} as place, floor(${VOCABULARY} ^ random())::integer as rank from ${upTo(PHRASES * 20)}) drawn
      join vocabulary using (rank) group by id
    ) phrases`,
  `analyze phrase`,
]

const searchable = (entity: string, count: number, words: string): string =>
  `insert into search_entry select '${entity}', n, ${words} from ${upTo(count)} ${WITH_TEXT}`

const people = ({ members }: Size): string[] => [
  `insert into membership (id, created_at, handle, handle_raw, controller_account, root_account)
    select n, ${spreadOver(members)}, 'member' || n, n, 'key' || n, 'key' || n from ${upTo(members)}`,
  `insert into member_metadata (id, name, about) select n, title.short, body.long from ${upTo(members)} ${WITH_TEXT}`,
  searchable('Membership', members, 'title.names'),
]

const content = ({ videos, channels, categories, members }: Size): string[] => [
  `insert into video_category (id, created_in_block, name, is_supported) select n, 1, 'Topic ' || n, n < ${categories} from ${upTo(categories)}`,
  `insert into category_support select id, is_supported from video_category`,
  `insert into channel (id, created_at, created_in_block, owner_member_id, title, description, is_public, is_excluded,
      avatar_photo_id, cover_photo_id, reward_account, channel_state_bloat_bond)
    select n, ${spreadOver(channels)}, 1, n * ${members / channels} - 9, title.short, body.long, true, n % 100 = 50, 'avatar' || n, 'cover' || n, n, 0
    from ${upTo(channels)} ${WITH_TEXT} order by n`,
  `insert into video (id, created_at, created_in_block, channel_id, category_id, title, description, duration, is_public,
      is_censored, media_id, thumbnail_photo_id, video_state_bloat_bond, reactions_count, views_num)
    select n, ${spreadOver(videos)}, 1, ${favoured(channels)}, ${favoured(categories)}, title.short, repeat(body.long, 3), 600, n % 25 > 0,
      n % 100 = 51, 'media' || n, 'thumbnail' || n, 0, 2, 10 / (random() + 0.00001)
    from ${upTo(videos)} ${WITH_TEXT} order by n`,
  `insert into video_media_metadata (id, pixel_width) select id, 1920 from video`,
  `insert into video_media_encoding (id, codec_name) select id, 'avc' from video`,
  `insert into license (id, code) select id, 1002 from video`,
  `insert into video_reaction (id, created_at, reaction, member_id, video_id)
    select n, now(), 'LIKE', ${any(members)}, (n + 1) / 2 from ${upTo(videos * 2)}`,
  `insert into daily_views select id, channel_id, current_date - age, 1 + views_num / 100
    from video, generate_series(seq::integer % 50, 59, 50) age order by age desc`,
  searchable('Channel', channels, 'title.names || body.words'),
  searchable('Video', videos, 'title.names || body.words'),
]

const files = ({ channels }: Size): string[] => [
  `insert into storage_bag (id) select id from channel`,
  `insert into storage_data_object (id, created_at, storage_bag_id, size, ipfs_hash, is_accepted, state_bloat_bond, channel_id, video_id)
    select file, now(), bag, 1000, md5(file), true, 0, channel, video from (
      select unnest(array[avatar_photo_id, cover_photo_id]), id, id, null from channel
      union all select unnest(array[media_id, thumbnail_photo_id]), channel_id, null, id from video
    ) files (file, bag, channel, video)`,
  `insert into distribution_bucket (id, family_id, bucket_index, accepting_new_bags) select n, 0, n, true from ${upTo(10)}`,
  `insert into distribution_bucket_operator (id, distribution_bucket_id, worker_id, status) select n, n, n, 'ACTIVE' from ${upTo(10)}`,
  `insert into distribution_bucket_operator_metadata (id, node_endpoint) select n, 'http://127.0.0.1:1/' || n || '/' from ${upTo(10)}`,
  `insert into distribution_bucket_bag (id, distribution_bucket_id, bag_id) select n, n % 10 + 1, (n + 1) / 2 from ${upTo(channels * 2)}`,
]

/** Every fifth comment is a reply, and every tenth has a reaction. */
const comments = ({ comments, videos, members }: Size): string[] => [
  `insert into comment (id, created_at, author_id, video_id, parent_comment_id, text, status, is_excluded, replies_count,
      reactions_count, reactions_and_replies_count, tip_amount, sort_priority)
    select n, ${spreadOver(comments)}, ${favoured(members)}, video, case when n % 5 = 0 then n - 1 end, body.long, 'VISIBLE', n % 100 = 7,
      (n % 5 = 4)::integer, (n % 10 = 1)::integer, (n % 5 = 4 or n % 10 = 1)::integer, 0, 0
    from (
      select n, case when n % 5 = 0 then lag(video) over (order by n) else video end as video
      from (select n, ${favoured(videos)} as video from ${upTo(comments)}) drawn
    ) placed ${WITH_TEXT} order by n`,
  `insert into comment_reaction (id, reaction_id, member_id, comment_id, video_id)
    select id, 1, ${any(members)}, id, video_id from comment where reactions_count > 0`,
]

/** The post with a thread's id opens it. Every fifth post answers the one before it, and every tenth has a reaction. */
const forum = ({ posts, threads, categories, members }: Size): string[] => [
  `insert into forum_post (id, created_at, author_id, thread_id, position, text, replies_to_id, status)
    select n, ${spreadOver(posts)}, ${favoured(members)}, thread, position, title.short || ' ' || body.long,
      case when n % 5 = 0 then previous end, ${variant('PostStatusActive')}
    from (
      select n, thread, row_number() over in_thread as position, lag(n) over in_thread as previous
      from (select n, case when n <= ${threads} then n else ${favoured(threads)} end as thread from ${upTo(posts)}) drawn
      window in_thread as (partition by thread order by n)
    ) placed ${WITH_TEXT} order by n`,
  `insert into forum_thread (id, created_at, updated_at, author_id, category_id, title, initial_post_id, last_post_id,
      posts_count, visible_posts_count, is_sticky, status)
    select n, opened, updated, ${favoured(members)}, ${favoured(categories)}, title.short, n, last, count, count, n <= 40, ${variant('ThreadStatusActive')}
    from (
      select thread_id::integer as n, min(created_at) as opened, max(created_at) as updated, max(id::integer) as last, count(*)
      from forum_post group by thread_id
    ) totals ${WITH_TEXT} order by n`,
  `insert into forum_category (id, created_at, title, description, status, visible_threads_count, last_active_thread_id)
    select category_id, now(), 'Topic ' || category_id, '', ${variant('CategoryStatusActive')}, count(*), max(id) from forum_thread group by 1`,
  `insert into forum_thread_tag (id, visible_threads_count) select 'tag' || n, ${threads / 100} from ${upTo(100)}`,
  `insert into forum_thread_tagging (id, thread_id, tag_id) select n, n, 'tag' || n % 100 + 1 from ${upTo(threads)}`,
  `insert into forum_post_reaction (id, created_at, post_id, member_id, reaction)
    select n, now(), n * 10, ${any(members)}, 'LIKE' from ${upTo(posts / 10)}`,
  `insert into forum_post_reaction_count (id, post_id, reaction, count) select id, post_id, reaction, 1 from forum_post_reaction`,
  searchable('ForumPost', posts, `setweight(title.names, 'D') || body.words`),
]

async function addVocabulary(db: Database): Promise<void> {
  const words = Array.from({ length: VOCABULARY }, (_, i) => wordAt(i + 1))
  const rows = JSON.stringify(words.map((word, i) => ({ rank: i + 1, word, spellings: spellingsOf(word) })))
  await sql`create temporary table vocabulary on commit drop as
    select * from jsonb_to_recordset(${rows}::jsonb) given (rank integer, word text, spellings text[])`.execute(db)
  await sql`insert into search_word select word, spellings from vocabulary on conflict do nothing`.execute(db)
}

/** The index's tables must be there, and empty. Their indexes are built last, which is much quicker. */
export async function fillSite(db: Database, size: Size): Promise<void> {
  await db.transaction().execute(async (tx) => {
    const { rows: indexes } = await sql<{ name: string; definition: string }>`
      select indexname as name, indexdef as definition from pg_indexes
      where schemaname = current_schema() and indexdef not like 'CREATE UNIQUE%'`.execute(tx)
    const run = (statements: string[]): Promise<unknown> => sql.raw(statements.join(';\n')).execute(tx)
    await run([
      `select setseed(0)`,
      `set local work_mem = '256MB'`,
      `set local maintenance_work_mem = '512MB'`,
      ...indexes.map(({ name }) => `drop index ${name}`),
    ])
    await addVocabulary(tx)
    await run([...WORDS, ...[people, content, files, comments, forum].flatMap((part) => part(size))])
    await run(indexes.map(({ definition }) => definition))
  })
  await sql`vacuum analyze`.execute(db)
}
