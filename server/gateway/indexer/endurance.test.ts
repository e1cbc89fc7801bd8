import fc from 'fast-check'
import { sql } from 'kysely'
import { expect, it } from 'vitest'
import type { Hex } from '#protocol/bytes.ts'
import { atomically, call, type Call } from '#protocol/chain/call.ts'
import { encoded, playable, startCommunity } from '#server/testing/content.ts'
import { hostileBytes, type Layout } from '#server/testing/hostile-bytes.ts'
import { reclaimSpace, refreshStatistics } from '../db/upkeep.ts'
import { entityNames } from '../entities/entities.ts'
import { lowerFirst, pluralOf, publicFields } from '../graphql/fields.ts'

const SEED = Number(process.env.FUZZ_SEED ?? 5)
const RUNS = Number(process.env.FUZZ_RUNS ?? 20)

const world = await startCommunity()
const { ask, chain, gateway, send } = world
const member = await world.member()
const memberId = BigInt(member.id)
const channel = await world.channel(member)
const channelId = BigInt(channel.id)
const video = await world.video(channel, playable(), 2)

const remarkCall = (msg: Hex) => call('members.memberRemark', { memberId, msg, payment: [channel.rewardAccount, 1n] })

const texts = (...fields: number[]): Layout => Object.fromEntries(fields.map((field) => [field, 'text']))
const numbers = (...fields: number[]): Layout => Object.fromEntries(fields.map((field) => [field, 'number']))

const APP = texts(2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12)
const CHANNEL = { ...texts(1, 2, 4), ...numbers(3, 5, 6) }
const VIDEO: Layout = {
  1: {
    ...texts(1, 2, 9),
    ...numbers(3, 4, 5, 6, 7, 12, 13, 14, 19, 20),
    8: texts(1, 2, 3),
    10: { 1: 'number', ...texts(2, 3) },
    11: { 1: 'number', 2: 'text' },
    16: 'id',
    17: { 2: 'number', ...texts(1, 3, 4) },
  },
}
const MEMBER_REMARKS: Layout = {
  1: { 1: 'video', 2: 'number' },
  2: { 1: 'id', 2: 'number' },
  3: { 1: 'video', 2: 'id', 3: 'text' },
  4: { 1: 'id', 2: 'text' },
  6: { ...texts(1, 2), 3: 'id' },
  7: { 1: 'text', 2: APP },
  8: { 1: 'id', 2: APP },
  10: { 1: 'text', 2: 'video' },
  5: { 1: 'id' },
}
const OWNER_REMARKS: Layout = {
  1: { 1: 'video', 2: 'id', 3: 'number' },
  2: numbers(1, 2),
  3: { 1: 'video', 2: 'number' },
  5: { 1: 'id', 2: 'text' },
}

/** Every row of every entity as it is stored, in order of arrival. */
const snapshot = () =>
  Promise.all(
    entityNames.map(async (name) => {
      const { rows } = await sql`select to_jsonb(t) - 'seq' as row from ${sql.table(name)} t order by seq`.execute(
        gateway.db,
      )
      return { name, rows }
    }),
  )

it(`outlasts broken and hostile metadata (seed ${SEED})`, async () => {
  await world.remark(member, { createApp: { name: 'App', appMetadata: { authKey: 'not a key' } } })
  await world.remark(member, { createVideoCategory: { name: 'Category' } })
  for (const text of ['One', 'Two', 'Three', 'Four']) await world.comment(member, video, text)
  const known: Record<string, { id: string }[]> = await ask('{ apps { id } videoCategories { id } comments { id } }')
  const real = { videoIds: [video.id], ids: ['', ...Object.values(known).flatMap((rows) => rows.map(({ id }) => id))] }
  const samples = (layout: Layout) => fc.sample(hostileBytes(layout, real), { seed: SEED, numRuns: RUNS })
  const each = (actions: Layout) => Object.entries(actions).map(([field, layout]) => samples({ [field]: layout }))
  const sendAll = async (calls: (Call | Promise<Call>)[]) => send(member, atomically(await Promise.all(calls)))

  for (const meta of samples(VIDEO)) await world.video(channel, meta)
  for (const meta of samples(CHANNEL).slice(0, RUNS / 2)) await world.channel(member, meta)
  await sendAll(samples(VIDEO).map((meta) => world.videoUpdate(video, meta)))
  await sendAll(samples(CHANNEL).map((meta) => world.channelUpdate(channel, meta)))
  await sendAll(
    samples({ ...texts(1, 3, 4), 2: 'number', 5: { 1: 'number', 2: 'text' } }).map((metadata) =>
      call('members.updateProfile', { memberId, handle: null, metadata }),
    ),
  )
  for (const batch of each(MEMBER_REMARKS)) await sendAll(batch.map(remarkCall))
  for (const batch of each(OWNER_REMARKS))
    await sendAll(batch.map((msg) => call('content.channelOwnerRemark', { channelId, msg })))
  await sendAll(
    samples({ 1: { 1: 'id', 2: 'text' } }).map((msg) =>
      call('content.channelAgentRemark', { actor: { Member: memberId }, channelId, msg }),
    ),
  )

  for (const entity of entityNames) {
    const fields = publicFields(entity).flatMap(([name, { kind }]) =>
      kind === 'many' ? [] : kind === 'one' || kind === 'union' ? `${name} { __typename }` : name,
    )
    await ask(`{ ${lowerFirst(pluralOf(entity))} { ${fields} } }`)
  }
  const {
    video: counted,
    titled,
    refused,
    apps,
  } = await ask(`{
    video: videoById(id: "${video.id}") { commentsCount comments(where: { status_eq: VISIBLE }) { id } reactionsCount reactions { id } }
    titled: videos(where: { title_isNull: false }) { id }
    refused: events(where: { data: { result: { isTypeOf_eq: "MetaprotocolTransactionResultFailed" } } }) { id }
    apps { id }
  }`)
  expect([counted.commentsCount, counted.reactionsCount]).toEqual([counted.comments.length, counted.reactions.length])
  // The samples reach the handlers, and are not all turned away by the decoder.
  for (const rows of [titled, refused, apps]) expect(rows.length).toBeGreaterThan(RUNS / 5)
})

it('applies each block once when it is restarted in mid-stream', async () => {
  const { id: videoId } = await world.video(await world.channel(member))
  const bodies = Array.from({ length: 12 }, (_, i) => `Comment ${i}`)
  const post = async (some: string[]) => {
    for (const body of some)
      await chain.send(remarkCall(encoded('MemberRemarked', { createComment: { videoId, body } })), member.key)
  }
  await gateway.restart(() => post(bodies.slice(0, 6)))
  const posting = post(bodies.slice(6))
  for (let i = 0; i < 3; i++) await gateway.restart()
  await posting
  await gateway.caughtUp()
  expect((await ask(`{ videoById(id: "${videoId}") { commentsCount comments { text } } }`)).videoById).toEqual({
    commentsCount: bodies.length,
    comments: bodies.map((text) => ({ text })),
  })
})

it('rebuilds the same index, and keeps views, follows and history', async () => {
  await ask(
    `mutation ($videoId: String!, $channelId: String!) {
      addVideoView(videoId: $videoId) { added }
      followChannel(channelId: $channelId) { added }
      saveWatchProgress(entries: [{ videoId: $videoId, position: 7 }])
    }`,
    { videoId: video.id, channelId: channel.id },
    member,
  )
  const before = await snapshot()
  await gateway.restart(async () => {
    await gateway.db.updateTable('indexState').set({ layout: 'an older one' }).execute()
    await gateway.db.deleteFrom('Video').execute()
  })
  await gateway.caughtUp()
  expect(await snapshot()).toEqual(before)
  expect(
    await ask('{ watchHistory { position video { viewsNum channel { followsNum videoViewsNum } } } }', {}, member),
  ).toEqual({
    watchHistory: [{ position: 7, video: { viewsNum: 1, channel: { followsNum: 1, videoViewsNum: 1 } } }],
  })
})

it('renews the statistics of a table that has grown, and reuses the space of old rows', async () => {
  // A gateway that has just started does neither by itself for a minute.
  await gateway.restart()
  const { db } = gateway
  const size = async () => (await sql`select pg_relation_size('daily_views') as size`.execute(db)).rows
  await sql`insert into daily_views select 'x' || i, 0, current_date, 1 from generate_series(1, 3000) i`.execute(db)
  await db.updateTable('dailyViews').set({ views: 2 }).execute()
  const before = await size()
  expect(await refreshStatistics(db)).toContain('daily_views')
  expect(await refreshStatistics(db)).toEqual([])

  await reclaimSpace(db)
  await db.updateTable('dailyViews').set({ views: 3 }).where('videoId', '<', 'x2').execute()
  expect(await size()).toEqual(before)
})
