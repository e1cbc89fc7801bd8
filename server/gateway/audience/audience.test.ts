import { sql } from 'kysely'
import { describe, expect, it } from 'vitest'
import { Browser, signed } from '#server/testing/accounts.ts'
import { playable, startCommunity, type Asker, type TestVideo } from '#server/testing/content.ts'
import { LEADERS } from './trends.ts'

const world = await startCommunity()
const { ask, refusal, gateway } = world
const [owner, ann, bob, lead] = [await world.member(), await world.member(), await world.member(), await world.lead()]
const channel = await world.channel(owner)
const [old, fresh, newest] = [
  await world.video(channel, playable({ title: 'Old' }), 2),
  await world.video(channel, playable({ title: 'Fresh' }), 2),
  await world.video(channel, playable({ title: 'Newest' }), 2),
]
const [unlisted, explicit] = [
  await world.video(channel, playable({ title: 'Unlisted', isPublic: false }), 2),
  await world.video(channel, playable({ title: 'Explicit', isExplicit: true }), 2),
]

const VIEW = 'mutation ($id: String!) { view: addVideoView(videoId: $id) { added viewsNum } }'
const view = async ({ id }: TestVideo, asker: Asker) => (await ask(VIEW, { id }, asker)).view
const hero = async () => (await ask('{ videoHero { heroTitle video { id } } }')).videoHero

describe('views', () => {
  it('leave the newest presentable video featured while there are none', async () => {
    expect(await hero()).toEqual({ heroTitle: 'Newest', video: { id: newest.id } })
  })

  it('need a session, and count once an hour for each visitor', async () => {
    const guest = { browser: new Browser(gateway.url) }
    expect(await refusal(VIEW, { id: old.id }, guest)).toBe('Unauthorized: User required')
    await guest.browser.post('/anonymous-auth')
    expect(await refusal(VIEW, { id: '999' }, guest)).toBe('Video not found')

    const atOnce = await Promise.all([view(old, guest), view(old, guest), view(old, guest)])
    expect(atOnce.filter(({ added }) => added)).toHaveLength(1)
    expect(await view(old, ann)).toEqual({ added: true, viewsNum: 2 })
    await sql`update recent_view set viewed_at = viewed_at - interval '61 minutes'`.execute(gateway.db)
    expect(await view(old, ann)).toEqual({ added: true, viewsNum: 3 })
    expect((await ask(`{ videoById(id: "${old.id}") { viewsNum channel { videoViewsNum } } }`)).videoById).toEqual({
      viewsNum: 3,
      channel: { videoViewsNum: 3 },
    })
  })

  it('rank videos over all time and over a period', async () => {
    await sql`update daily_views set day = day - 10`.execute(gateway.db)
    for (const [video, asker] of [
      [fresh, ann],
      [fresh, bob],
      [newest, ann],
    ] as const)
      await view(video, asker)
    const top = async (args: string) => {
      const { top } = await ask(`{ top: mostViewedVideosConnection(${args}) { edges { node { title } } } }`)
      return top.edges.map(({ node }: { node: { title: string } }) => node.title)
    }
    expect(await top('limit: 2, orderBy: []')).toEqual(['Old', 'Fresh'])
    expect(await top('limit: 9, periodDays: 7, orderBy: []')).toEqual(['Fresh', 'Newest'])
    expect(await top('limit: 2, orderBy: createdAt_DESC, first: 1')).toEqual(['Fresh'])
    expect(await top('limit: 1, periodDays: 30, orderBy: [], where: { title_not_eq: "Old" }')).toEqual(['Fresh'])

    // On a busy site the leaders are kept for a while, and a page that they cannot fill is still whole.
    const addViews = (ids: string[], views: number) =>
      sql`insert into daily_views (video_id, channel_id, day, views)
        select unnest(${ids}::text[]), 'gone', current_date - 15, ${views}`.execute(gateway.db)
    await addViews(
      Array.from({ length: LEADERS }, (_, i) => `gone ${i}`),
      2,
    )
    expect(await top('limit: 2, periodDays: 20, orderBy: []')).toEqual(['Old', 'Fresh'])
    await addViews([newest.id], 9)
    expect(await top('limit: 2, periodDays: 20, orderBy: []')).toEqual(['Old', 'Fresh'])
    expect(await top('limit: 3, periodDays: 20, orderBy: []')).toEqual(['Newest', 'Old', 'Fresh'])
    await sql`delete from daily_views where channel_id = 'gone'`.execute(gateway.db)
  })

  it('are shown by day to the owner and collaborators alone', async () => {
    const DAYS = `query ($videoId: String, $days: Int! = 12) { days: channelViews(channelId: "${channel.id}", videoId: $videoId, days: $days) { date views } }`
    expect(await refusal(DAYS)).toBe('Unauthorized: Account required')
    for (const asker of [ann, lead]) expect(await refusal(DAYS, {}, asker)).toMatch(/Only its owner/)
    expect(await refusal(DAYS, { days: 0 }, owner)).toMatch(/days is from 1/)

    await world.send(owner, await world.channelUpdate(channel, '0x', [[bob, 'AddVideo']]))
    const counts = async (variables: object, asker: Asker) => {
      const days: { date: string; views: number }[] = (await ask(DAYS, variables, asker)).days
      expect(days).toHaveLength(12)
      return days.flatMap(({ views }) => views || [])
    }
    expect(await counts({}, owner)).toEqual([3, 3])
    expect(await counts({ videoId: fresh.id }, bob)).toEqual([2])
  })
})

describe('the featured video', () => {
  const SET = `mutation ($id: String!, $url: String! = "") { setVideoHero(videoId: $id, heroTitle: "Chosen", heroPosterUrl: $url, videoCutUrl: "") { id } }`

  it('is the week’s most viewed that is listed and not explicit', async () => {
    for (const asker of [ann, bob, owner]) await Promise.all([view(unlisted, asker), view(explicit, asker)])
    expect(await hero()).toMatchObject({ heroTitle: 'Fresh' })
  })

  it('is chosen by the content lead, for as long as it is listed', async () => {
    expect(await refusal(SET, { id: old.id }, owner)).toMatch(/Only the content lead/)
    expect(await refusal(SET, { id: unlisted.id }, lead)).toMatch(/Only a public video/)
    expect(await refusal(SET, { id: old.id, url: 'javascript:alert(1)' }, lead)).toMatch(/http or https/)
    await ask(SET, { id: old.id }, lead)
    expect(await hero()).toEqual({ heroTitle: 'Chosen', video: { id: old.id } })
    await world.setHidden(old, true)
    expect(await hero()).toMatchObject({ heroTitle: 'Fresh' })
    await world.setHidden(old, false)
    expect(await ask('mutation { unsetVideoHero }', {}, lead)).toEqual({ unsetVideoHero: true })
    expect(await hero()).toMatchObject({ heroTitle: 'Fresh' })
  })
})

const FOLLOW = 'mutation ($id: String!) { it: followChannel(channelId: $id) { added follows } }'
const followsNum = async () => (await ask(`{ channelById(id: "${channel.id}") { followsNum } }`)).channelById.followsNum

describe('follows', () => {
  it('belong to an account, on any device, and count once', async () => {
    const UNFOLLOW = 'mutation ($id: String!) { it: unfollowChannel(channelId: $id) { removed follows } }'
    const { id } = channel
    expect(await refusal(FOLLOW, { id })).toBe('Unauthorized: Account required')
    expect(await refusal(FOLLOW, { id: '999' }, ann)).toBe('Channel not found')
    expect((await ask(FOLLOW, { id }, ann)).it).toEqual({ added: true, follows: 1 })

    const phone = { browser: new Browser(gateway.url) }
    await phone.browser.logIn(ann.key)
    expect((await ask(FOLLOW, { id }, phone)).it).toEqual({ added: false, follows: 1 })
    expect(
      (await ask('{ accountData { followedChannels { channelId } } }', {}, phone)).accountData.followedChannels,
    ).toEqual([{ channelId: id }])
    expect((await ask(UNFOLLOW, { id }, bob)).it).toEqual({ removed: false, follows: 1 })
    expect(await followsNum()).toBe(1)
    expect((await ask(UNFOLLOW, { id }, phone)).it).toEqual({ removed: true, follows: 0 })
    expect(await followsNum()).toBe(0)
  })
})

const SAVE = 'mutation ($entries: [WatchProgressInput!]!) { saved: saveWatchProgress(entries: $entries) }'

describe('history', () => {
  const save = async (asker: Asker, ...entries: object[]) => (await ask(SAVE, { entries }, asker)).saved
  const history = async (asker: Asker, args = 'limit: 9') =>
    (await ask(`{ all: watchHistory(${args}) { position video { title } } }`, {}, asker)).all.map(
      ({ position, video }: { position: number; video: { title: string } }) => `${video.title} ${position}`,
    )

  it('takes over what a visitor watched, and the later entry wins', async () => {
    await save(ann, { videoId: old.id, position: 5.5 })
    const earlier = [
      { videoId: old.id, position: 1, watchedAt: '2020-01-03' },
      { videoId: fresh.id, position: 3, watchedAt: '2020-01-02' },
      { videoId: fresh.id, position: 2, watchedAt: '2020-01-01' },
      { videoId: '999', position: 1 },
    ]
    expect(await save(ann, ...earlier)).toBe(2)
    expect(await history(ann)).toEqual(['Old 5.5', 'Fresh 3'])
    expect(await history(ann, `videoId: "${fresh.id}"`)).toEqual(['Fresh 3'])
    expect(await history(ann, 'offset: 1, limit: 1')).toEqual(['Fresh 3'])
    expect(await history(bob)).toEqual([])
  })

  it('is not frozen by a device whose clock is ahead', async () => {
    await save(bob, { videoId: old.id, position: 1, watchedAt: '2999-01-01' })
    await save(bob, { videoId: old.id, position: 2 })
    expect(await history(bob)).toEqual(['Old 2'])
  })

  it('refuses bad entries, and a caller without an account', async () => {
    const entry = { videoId: old.id, position: 1 }
    expect(await refusal(SAVE, { entries: [entry] })).toBe('Unauthorized: Account required')
    expect(await refusal(SAVE, { entries: [{ ...entry, position: -1 }] }, ann)).toMatch(/cannot be negative/)
    expect(await refusal(SAVE, { entries: Array(201).fill(entry) }, ann)).toMatch(/At most 200/)
  })

  it('leaves out what is hidden, and can be cleared', async () => {
    await world.setHidden(old, true)
    expect(await history(ann)).toEqual(['Fresh 3'])
    await world.setHidden(old, false)
    expect(await ask(`mutation { cleared: clearWatchHistory(videoId: "${fresh.id}") }`, {}, ann)).toEqual({
      cleared: 1,
    })
    expect(await history(ann)).toEqual(['Old 5.5'])
    await ask('mutation { clearWatchHistory }', {}, ann)
    expect([await history(ann), await history(bob)]).toEqual([[], ['Old 2']])
  })
})

it('gives an account its follows and history, and deletes them with it', async () => {
  await ask(FOLLOW, { id: channel.id }, bob)
  expect((await bob.browser.get('/account-data')).body).toMatchObject({
    follows: [{ channelId: channel.id }],
    history: [{ videoId: old.id, position: 2 }],
  })
  const gatewayAccountId = (await bob.browser.account()).id
  await bob.browser.post('/delete-account', signed(bob.key, { action: 'deleteAccount', gatewayAccountId }))
  expect(await followsNum()).toBe(0)
  expect(await gateway.db.selectFrom('watchProgress').selectAll().execute()).toEqual([])
  expect((await ask(`{ videoById(id: "${fresh.id}") { viewsNum } }`)).videoById.viewsNum).toBe(2)
})
