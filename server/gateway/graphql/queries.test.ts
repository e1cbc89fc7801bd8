import { getIntrospectionQuery } from 'graphql'
import { describe, expect, it } from 'vitest'
import { atomically, call } from '#protocol/chain/call.ts'
import { encoded, startCommunity } from '#server/testing/content.ts'
import { PAST_LIMITS, repeat } from '#server/testing/past-limits.ts'

const world = await startCommunity()
const { ask, refusal } = world
const member = await world.member()
const [zoo, art] = [await world.channel(member, { title: 'Zoo' }), await world.channel(member, { title: 'Art' })]
const [ant, bee] = [
  await world.video(zoo, { title: 'Ant', duration: 30, isPublic: true, video: 0 }, 1),
  await world.video(art, { title: 'bee 100%', duration: 10, isPublic: false }),
  await world.video(zoo, { title: "Cat's_toy", duration: 30, language: 'en' }),
  await world.video(art, { title: 'Dog' }),
]
await world.comment(member, ant, 'good')
await world.comment(member, ant, 'bad')
await world.comment(member, bee, 'good')

/** The videos' initials. */
const initials = (videos: { title: string }[]) => videos.map(({ title }) => title[0]!.toUpperCase()).join('')
const list = async (args: string) => initials((await ask(`{ videos(${args}) { title } }`)).videos)

describe('a filter', () => {
  it.each([
    ['title_eq: "Ant"', 'A'],
    ['title_eq: null', 'ABCD'],
    ['title_in: ["Ant", "Dog", "Elk"]', 'AD'],
    ['title_in: []', ''],
    ['title_not_in: ["Ant"]', 'BCD'],
    ['title_contains: "a"', 'C'],
    ['title_containsInsensitive: "A"', 'AC'],
    ['title_not_containsInsensitive: "a"', 'BD'],
    ['title_startsWith: "bee"', 'B'],
    ['title_endsWith: "t"', 'A'],
    ['title_contains: "%"', 'B'],
    ['title_contains: "_"', 'C'],
    ['title_contains: "\\\\"', ''],
    ['title_contains: "\'"', 'C'],
    ['duration_gt: 10', 'AC'],
    ['duration_gte: 10, duration_lt: 30', 'B'],
    ['duration_isNull: true', 'D'],
    ['isPublic_not_eq: false', 'ACD'],
    ['createdAt_gt: "2001-01-01T00:00:00Z", createdAt_lte: "2999-01-01"', 'ABCD'],
    ['media: { size_gte: "100" }', 'A'],
    ['media_isNull: true', 'BCD'],
    ['channel: { title_eq: "Art", ownerMember: { handle_not_eq: "alice" } }', 'BD'],
    ['comments_some: { text_eq: "good", status_in: [VISIBLE] }', 'AB'],
    ['comments_every: { text_eq: "good" }', 'BCD'],
    ['comments_none: {}', 'CD'],
    ['OR: [{ duration_eq: 10 }, { language_eq: "en" }]', 'BC'],
    ['duration_eq: 30, OR: [{ title_eq: "Ant" }, { title_eq: "Dog" }]', 'A'],
    ['AND: [{ duration_eq: 30 }, { language_isNull: true }]', 'A'],
    ['NOT: [{ duration_eq: 30 }]', 'BD'],
  ])('%s', async (where, expected) => {
    expect(await list(`where: { ${where} }`)).toBe(expected)
  })

  it('takes a union in Orion’s form and in the query node’s', async () => {
    const active = '{ isTypeOf_eq: "StorageBucketOperatorStatusActive" }'
    const found = await ask(`{
      nested: storageBuckets(where: { operatorStatus: ${active} }) { id }
      untyped: storageBuckets(where: { operatorStatus_json: ${active} }) { id }
      byPart: storageBuckets(where: { operatorStatus: { workerId_gt: 0 } }) { id }
    }`)
    expect([found.nested.length, found.untyped.length, found.byPart.length]).toEqual([3, 3, 0])
  })
})

describe('an order', () => {
  it.each([
    ['duration_ASC', 'BACD'],
    ['[duration_ASC, createdAt_DESC]', 'BCAD'],
    ['[channel_title_ASC, createdAt_DESC]', 'DBCA'],
    ['createdAt_DESC', 'DCBA'],
  ])('%s', async (orderBy, expected) => {
    expect(await list(`orderBy: ${orderBy}`)).toBe(expected)
  })
})

describe('paging', () => {
  it('takes an offset and a limit, for each parent separately', async () => {
    expect(await list('offset: 1, limit: 2')).toBe('BC')
    const { channels } = await ask('{ channels(offset: 1) { videos(orderBy: createdAt_DESC, limit: 1) { title } } }')
    expect(channels).toEqual([{ videos: [{ title: "Cat's_toy" }] }, { videos: [{ title: 'Dog' }] }])
  })

  it('walks a connection without a gap or a repeat, though the order has ties', async () => {
    const page = async (after?: string) =>
      (
        await ask(
          `query ($after: String) { page: videosConnection(orderBy: isCensored_ASC, first: 3, after: $after) {
            totalCount edges { node { title } } pageInfo { hasNextPage hasPreviousPage endCursor }
          } }`,
          { after },
        )
      ).page
    const first = await page()
    const second = await page(first.pageInfo.endCursor)
    expect(first).toMatchObject({ totalCount: 4, pageInfo: { hasNextPage: true, hasPreviousPage: false } })
    expect(second).toMatchObject({ totalCount: 4, pageInfo: { hasNextPage: false, hasPreviousPage: true } })
    expect(initials([...first.edges, ...second.edges].map(({ node }) => node))).toBe('ABCD')
  })

  it('finds one by id in either dialect, and null for any other text', async () => {
    expect(
      await ask(
        `{ a: videoById(id: "${ant.id}") { title } b: videoByUniqueInput(where: { id: "${ant.id}" }) { title } c: videoById(id: "1\\u0000'") { id } }`,
      ),
    ).toEqual({ a: { title: 'Ant' }, b: { title: 'Ant' }, c: null })
  })
})

describe('a request past a limit, or with bad input', () => {
  const fiveReads = (i: number) =>
    `totalCount pageInfo { hasNextPage } edges { node { comments(limit: ${i}) { id } reactions(limit: ${i}) { id } } }`

  it.each([
    ...PAST_LIMITS,
    ['a negative limit', '{ videosConnection(first: -1) { edges { cursor } } }', /0 to 1000 items/],
    ['a negative offset', '{ videos(offset: -1) { id } }', /cannot be negative/],
    ['a false cursor', '{ videosConnection(after: "x") { totalCount } }', /Not a cursor/],
    ['NUL', '{ videos(where: { title_eq: "\\u0000" }) { id } }', /U\+0000/],
    ['a false date', '{ videos(where: { createdAt_gt: "soon" }) { id } }', /ISO 8601/],
    ['a false number', '{ channels(where: { cumulativeRevenue_gt: "1e9" }) { id } }', /whole number/],
    ['an untyped filter on anything else', '{ workers(where: { status_json: { x: 1 } }) { id } }', /isTypeOf_eq/],
    ['many lists', `{ ${repeat(50, (i) => `a${i}: videosConnection { ${fiveReads(i)} }`)} }`, /at most 200 lists/],
    ['a subscription over HTTP', 'subscription { videos { id } }', /over a WebSocket/],
  ])('is told so: %s', async (_, query, reason) => {
    expect(await refusal(query)).toMatch(reason)
  })

  it('is refused when lists inside lists multiply', async () => {
    const msg = encoded('MemberRemarked', { createComment: { videoId: bee.id, body: 'More' } })
    const comment = call('members.memberRemark', { memberId: BigInt(member.id), msg, payment: null })
    await world.send(member, atomically(Array(30).fill(comment)))
    expect(await refusal('{ comments { video { comments { video { comments { id } } } } } }')).toMatch(
      /20000 list items/,
    )
  })

  it('is refused when its body is too large', async () => {
    const { status } = await world.visitor.browser.postJson('/graphql', { query: ' '.repeat(300_000) })
    expect(status).toBe(413)
  })

  it('does not include introspection', async () => {
    expect((await ask(getIntrospectionQuery())).__schema.queryType.name).toBe('Query')
  })
})
