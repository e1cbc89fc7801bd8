import { expect, test } from 'vitest'
import { textToHex } from '#protocol/bytes.ts'
import { call, eventNamed } from '#protocol/chain/call.ts'
import { ForumThreadMetadata } from '#protocol/metadata/forum.ts'
import { startCommunity } from '#server/testing/content.ts'

const world = await startCommunity()
const [ann, lead] = [await world.member(), await world.lead()]
const channel = await world.channel(ann, { isPublic: true, title: 'Ann’s Café', description: 'Baking and astronomy' })
for (const video of [
  { title: 'A spiral galaxy', duration: 600 },
  { title: 'Crème brûlée', description: 'The best in the galaxy', duration: 60 },
  { title: 'Galaxies collide' },
  { title: 'The galazy is misspelt' },
  { title: 'Привет, МИР', description: '東京の夜' },
])
  await world.video(channel, { isPublic: true, ...video })

const VIDEOS = `query ($text: String!, $where: VideoWhereInput, $orderBy: [VideoOrderByInput!], $offset: Int) {
  textSearch(text: $text) { videos(where: $where, orderBy: $orderBy, offset: $offset) { title } }
}`

async function titles(text: string, variables = {}, asker = world.visitor) {
  const data = await world.ask(VIDEOS, { text, ...variables }, asker)
  return data.textSearch.videos.map(({ title }) => title)
}

test('titles come before descriptions, and what is spelt as typed before what is not', async () => {
  expect(await titles('galaxy')).toEqual(['A spiral galaxy', 'Crème brûlée', 'The galazy is misspelt'])
})

test.each([
  ['CREME brulee', ['Crème brûlée']],
  ['brûl', ['Crème brûlée']],
  ['spirl galxy', ['A spiral galaxy']],
  ['colilde', ['Galaxies collide']],
  ['мир', ['Привет, МИР']],
  ['東京', ['Привет, МИР']],
  ['spiral brulee', []],
  ['', []],
  [`' & | ! :* \\ ( \0 %`, []],
])('“%s” finds %j', async (text, expected) => {
  expect(await titles(text)).toEqual(expected)
})

test('results are filtered, ordered and paged like any list', async () => {
  expect(await titles('galaxy', { where: { duration_lt: 100 } })).toEqual(['Crème brûlée'])
  expect(await titles('galaxy', { orderBy: ['createdAt_DESC'], offset: 1 })).toEqual([
    'Crème brûlée',
    'A spiral galaxy',
  ])
})

test('a hidden video is found by its owner alone, and again by all once it is restored', async () => {
  const video = await world.video(channel, { isPublic: true, title: 'Contraband' })
  await world.setHidden(video, true)
  expect([await titles('contraband'), await titles('contraband', {}, ann)]).toEqual([[], ['Contraband']])
  await world.setHidden(video, false)
  expect(await titles('contraband')).toEqual(['Contraband'])
})

test('a very long text is indexed up to the limit', async () => {
  const description = `early ${Array.from({ length: 9000 }, (_, i) => `w${i}`).join(' ')} belated`
  await world.video(channel, { isPublic: true, title: 'Long', description })
  expect([await titles('early'), await titles('belated')]).toEqual([['Long'], []])
})

test('channels, members and threads are found, by their present names', async () => {
  const category = call('forum.createCategory', {
    parentCategoryId: null,
    title: textToHex('General'),
    description: '0x',
  })
  const { categoryId } = eventNamed((await world.send(lead, category)).events, 'forum.CategoryCreated')
  const thread = { forumUserId: BigInt(ann.id), categoryId }
  const { events } = await world.send(
    ann,
    call('forum.createThread', {
      ...thread,
      metadata: ForumThreadMetadata.encode({ title: 'Teashop' }),
      text: textToHex('Hello'),
    }),
  )
  const { threadId } = eventNamed(events, 'forum.ThreadCreated')
  await world.send(
    ann,
    call('forum.editThreadMetadata', {
      ...thread,
      threadId,
      newMetadata: ForumThreadMetadata.encode({ title: 'Cafe talk' }),
    }),
  )
  await world.send(
    ann,
    call('members.updateProfile', { memberId: BigInt(ann.id), handle: textToHex('cafe_ann'), metadata: null }),
  )

  const data = await world.ask(`{
    now: textSearch(text: "cafe") { channels { title } memberships { handle } forumPosts { text } }
    before: textSearch(text: "teashop") { forumPosts { text } }
  }`)
  expect(data).toEqual({
    now: {
      channels: [{ title: 'Ann’s Café' }],
      memberships: [{ handle: 'cafe_ann' }],
      forumPosts: [{ text: 'Hello' }],
    },
    before: { forumPosts: [] },
  })
})
