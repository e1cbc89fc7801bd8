/** Keeps the words of each searchable row. These run after the handlers that write the rows. */
import { sql } from 'kysely'
import { spellingsOf, wordsOf } from '#protocol/search.ts'
import type { Database } from '../db/tables.ts'
import { writeTogether } from '../indexer/buffering.ts'
import type { EventContext, Handlers } from '../indexer/handler.ts'
import { find } from '../indexer/rows.ts'
import type { Searchable, SearchTables } from './tables.ts'

type Text = string | null | undefined

/** A row's names, which weigh most in the ranking, and its other text. */
const TEXTS: Record<Searchable, (db: Database, id: string) => Promise<[names: Text[], body: Text]>> = {
  async Video(db, id) {
    const video = await find(db, 'Video', id)
    return [[video?.title], video?.description]
  },
  async Channel(db, id) {
    const channel = await find(db, 'Channel', id)
    return [[channel?.title], channel?.description]
  },
  async Membership(db, id) {
    const [member, profile] = [await find(db, 'Membership', id), await find(db, 'MemberMetadata', id)]
    return [[member?.handle, profile?.name], profile?.about]
  },
  // A thread is found by its first post, which carries its title.
  async ForumPost(db, id) {
    const post = await find(db, 'ForumPost', id)
    const thread = post && (await find(db, 'ForumThread', post.threadId))
    return [[thread?.initialPostId === id ? thread.title : null], post?.text]
  },
}

const MAX_POSITION = 16_383

/** Words hold only letters and digits, so they need no escaping. */
const asVector = (names: string[], body: string[]): string =>
  [...names, ...body]
    .slice(0, MAX_POSITION)
    .map((word, i) => `'${word}':${i + 1}${i < names.length ? 'A' : 'D'}`)
    .join(' ')

const asJson = (rows: object[]) => sql`${JSON.stringify(rows)}::text::jsonb`

const writeEntries = (db: Database, entries: SearchTables['searchEntry'][]): Promise<unknown> =>
  sql`insert into search_entry select * from jsonb_populate_recordset(null::search_entry, ${asJson(entries)})
    on conflict (entity, id) do update set words = excluded.words`.execute(db)

/** Most words are known already, and their spellings need not be worked out. */
async function writeWords(db: Database, words: string[]): Promise<void> {
  const { rows } = await sql<{ word: string }>`
    select word from unnest(${words}::text[]) given (word)
    where not exists (select from search_word where word = given.word)`.execute(db)
  const fresh = rows.map(({ word }) => ({ word, spellings: spellingsOf(word) }))
  if (fresh.length)
    await sql`insert into search_word select * from jsonb_populate_recordset(null::search_word, ${asJson(fresh)})`.execute(
      db,
    )
}

async function reindex(db: Database, entity: Searchable, key: string | bigint): Promise<void> {
  const id = String(key)
  const [nameTexts, bodyText] = await TEXTS[entity](db, id)
  const [names, body] = [wordsOf(nameTexts.join(' ')), wordsOf(bodyText ?? '')]
  const words = asVector(names, body)
  if (!words)
    return void (await db.deleteFrom('searchEntry').where('entity', '=', entity).where('id', '=', id).execute())
  await writeTogether(db, 'searchEntry', [[`${entity} ${id}`, { entity, id, words }]], writeEntries)
  const each = [...names, ...body].map((word): [string, string] => [word, word])
  await writeTogether(db, 'searchWord', each, writeWords)
}

const video = ({ db }: EventContext, { videoId }: { videoId: bigint }) => reindex(db, 'Video', videoId)
const channel = ({ db }: EventContext, { channelId }: { channelId: bigint }) => reindex(db, 'Channel', channelId)
const member = ({ db }: EventContext, { memberId }: { memberId: bigint }) => reindex(db, 'Membership', memberId)
const post = ({ db }: EventContext, { postId }: { postId: bigint }) => reindex(db, 'ForumPost', postId)

export const searchHandlers: Handlers = {
  'content.VideoCreated': video,
  'content.VideoUpdated': video,
  'content.VideoDeleted': video,
  'content.ChannelCreated': channel,
  'content.ChannelUpdated': channel,
  'content.ChannelDeleted': channel,
  'members.MemberCreated': member,
  'members.MemberInvited': member,
  'members.MembershipBought': member,
  'members.MembershipGifted': member,
  'members.MemberProfileUpdated': member,
  'forum.ThreadCreated': post,
  'forum.PostAdded': post,
  'forum.PostTextUpdated': post,

  async 'forum.ThreadMetadataUpdated'({ db }, { threadId }) {
    const thread = await find(db, 'ForumThread', threadId)
    if (thread?.initialPostId) await reindex(db, 'ForumPost', thread.initialPostId)
  },
}
