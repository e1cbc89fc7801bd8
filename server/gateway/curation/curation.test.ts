import { sql } from 'kysely'
import { describe, expect, test } from 'vitest'
import { textToHex } from '#protocol/bytes.ts'
import { call } from '#protocol/chain/call.ts'
import { playable, videoBytes } from '#server/testing/content.ts'
import { literal, startDesk, type Item } from '#server/testing/curation.ts'
import { setExcluded } from '../operator/exclusions.ts'
import { RATE_LIMITS } from '../settings.ts'

const generous = Object.fromEntries(Object.keys(RATE_LIMITS).map((name) => [name, { requests: 1000, minutes: 5 }]))
const world = await startDesk({
  trustProxy: ['127.0.0.1'],
  rateLimits: { ...generous, visitorReport: { requests: 12, minutes: 60 } },
})
const { ask, mutate, refuse, queue, caseOf, gateway, owner, member, cleo, cyril, unseated, moderator, lead } = world
const channel = await world.channel(owner, { title: 'Kitchen', isPublic: true })

const key = ({ kind, id }: Item) => `${kind}:${id}`
const newVideo = async (title: string, files = 0) => ({
  ...(await world.video(channel, playable({ title }), files)),
  kind: 'Video',
})
const stage = await newVideo('Stage')
const newComment = async (text: string) => ({ kind: 'Comment', id: await world.comment(member, stage, text) })

const report = ({ kind, id }: Item, rationale = 'Spam') =>
  `report${kind}(${kind.toLowerCase()}Id: "${id}", rationale: "${rationale}") { id created rationale }`
const dismiss = (...items: Item[]) => `dismissCurationCases(items: [${literal(items)}], rationale: "Fine")`
const reject = (item: Item) => `rejectAppeals(items: [${literal([item])}], rationale: "Still spam")`
const claim = (items: Item[], more = '') => `claimCurationCases(items: [${literal(items)}] ${more})`
const hide = ({ id }: Item, isHidden = true) =>
  `setCommentsHidden(ids: "${id}", isHidden: ${isHidden}, rationale: "Rude")`
const appeal = ({ id }) => `appealCurationNotice(noticeId: "${id}", text: "A joke")`

const NOTICES = '{ it: curationNotices { id subjectId verdict rationale isInForce appeal { outcome answer } } }'
const notices = async (asker, { id }: Item) =>
  (await ask(NOTICES, {}, asker)).it.filter(({ subjectId }) => subjectId === id)
const lastHeard = async (asker) => (await ask('{ inbox(limit: 1) { kind excerpt path } }', {}, asker)).inbox[0]

describe('reports', () => {
  test('are grouped by item, count once for each visitor, and name nobody', async () => {
    const [video, visitor] = [await newVideo('Reported'), await world.anonymous()]
    const first = await mutate(visitor, report(video))
    expect(first).toMatchObject({ created: true, rationale: 'Spam' })
    expect(await mutate(visitor, report(video, 'Again'))).toEqual({ ...first, created: false })
    await mutate(member, report(video, 'Stolen'))
    await mutate(member, report({ kind: 'Channel', id: channel.id }))

    expect(await queue(cleo, 'view: REPORTS')).toEqual([key(video), `Channel:${channel.id}`])
    expect(await queue(cleo, 'view: REPORTS, kind: Channel, text: "kitch"')).toEqual([`Channel:${channel.id}`])
    expect(await queue(cleo, 'text: "%"')).toEqual([])
    expect((await caseOf(video, 'reports { rationale isFromMember reporter { id } }')).reports).toEqual([
      { rationale: 'Spam', isFromMember: false, reporter: null },
      { rationale: 'Stolen', isFromMember: true, reporter: null },
    ])
    expect(await world.refusal('{ curationQueue { id } }', {}, owner)).toMatch(/^Unauthorized/)

    expect(await mutate(unseated, dismiss(video, { kind: 'Channel', id: channel.id }))).toBe(2)
    expect(await mutate(cleo, dismiss(video))).toBe(0)
    await mutate(member, report(video))
    expect(await queue(cleo)).not.toContain(key(video))
    expect(await notices(owner, video)).toEqual([])
    await mutate(cyril, report(video))
    expect((await queue(cleo))[0]).toBe(key(video))
    await mutate(cleo, dismiss(video))
  })

  test('need a session, something visible, and a reason', async () => {
    const hidden = await newVideo('Gone')
    await world.setHidden(hidden, true)
    expect([
      await refuse(world.visitor, report(stage)),
      await refuse(member, report(hidden)),
      await refuse(member, report({ kind: 'Comment', id: '404' })),
      await refuse(member, report(stage, ' ')),
      await refuse(member, report(stage, 'x'.repeat(1001))),
    ]).toEqual([
      'Unauthorized: User required',
      'There is no such video, or it has been removed',
      'There is no such comment, or it has been removed',
      ...Array(2).fill('A report needs a reason of 1 to 1000 characters'),
    ])
  })

  test('are limited for each visitor and each address, and outlive logging in', async () => {
    const comments = []
    for (let i = 0; i < 11; i++) comments.push(await newComment(`Number ${i}`))
    const from = { 'x-forwarded-for': '203.0.113.9' }
    const [eager, next] = [await world.anonymous(from), await world.anonymous(from)]
    const answers = await Promise.all(comments.map((comment) => refuse(eager, report(comment))))
    expect(answers.filter((answer) => answer !== 'No error')).toEqual(['A visitor sends at most 10 reports a day'])
    await mutate(next, report(stage))
    expect(await refuse(next, report(comments[0]))).toMatch(/^Too many reports have come from this address/)

    await next.browser.logIn(cyril.key)
    expect(await mutate(cyril, report(stage))).toMatchObject({ created: false })
    expect(await mutate(cleo, dismiss(stage, ...comments))).toBe(11)
  })
})

test('a claim keeps colleagues off until it is released, taken over or old', async () => {
  const [one, other] = [await newVideo('Claimed'), await newVideo('Free')]
  const race = await Promise.all([cleo, cyril].map((curator) => refuse(curator, claim([one]))))
  expect(race.filter((answer) => answer === 'No error')).toHaveLength(1)
  const [winner, loser] = race[0] === 'No error' ? [cleo, cyril] : [cyril, cleo]

  for (const attempt of [claim([other, one]), dismiss(other, one)])
    expect(await refuse(loser, attempt)).toMatch(/has claimed this$/)
  await mutate(loser, `releaseCurationCases(items: [${literal([one])}])`)
  expect([await queue(winner, 'claim: MINE'), await queue(loser, 'claim: MINE')]).toEqual([[key(one)], []])
  expect(await queue(loser, 'claim: UNCLAIMED')).toContain(key(other))

  expect(await refuse(loser, claim([one], 'takeOver: true'))).toBe('Only the content lead takes over a claim')
  await mutate(lead, claim([one], 'takeOver: true'))
  expect(await caseOf(one, 'claimant { id }')).toEqual({ claimant: { id: lead.id } })
  await sql`update curation_claim set expires_at = now()`.execute(gateway.db)
  expect(await mutate(loser, dismiss(one, other))).toBe(2)
})

describe('hiding', () => {
  test('settles the reports; the owner reads why, curators still review it, and an appeal brings it back', async () => {
    const video = await newVideo('Prank')
    await mutate(member, report(video))
    await mutate(cleo, claim([video]))
    await world.hideAsCleo(video, true, 'Misleading')
    expect(await queue(cleo)).not.toContain(key(video))
    expect((await queue(cleo, 'view: HIDDEN'))[0]).toBe(key(video))
    expect(await caseOf(video, 'video { title } claimant { id } decisions { verdict decider { id } }')).toEqual({
      ...{ video: { title: 'Prank' }, claimant: null },
      decisions: [{ verdict: 'HIDDEN', decider: { id: cleo.id } }],
    })

    const LOG =
      '{ it: contentModerations(orderBy: createdAt_DESC, limit: 1) { action rationale video { title } actor { membership { id } } } }'
    expect((await ask(LOG)).it).toEqual([
      { action: 'VIDEO_HIDDEN', rationale: 'Misleading', video: null, actor: { membership: { id: cleo.id } } },
    ])

    const [notice] = await notices(owner, video)
    expect(notice).toMatchObject({ verdict: 'HIDDEN', rationale: 'Misleading', isInForce: true, appeal: null })
    expect(await refuse(member, appeal(notice))).toBe('You have no such notice')
    await mutate(owner, appeal(notice))
    expect(await refuse(owner, appeal(notice))).toBe('This decision has been appealed already')
    expect(await mutate(cleo, dismiss(video))).toBe(0)
    expect((await queue(cleo))[0]).toBe(key(video))

    await world.hideAsCleo(video, false, 'It is satire')
    expect(await queue(cleo, 'view: APPEALS')).toEqual([])
    expect(await notices(owner, video)).toMatchObject([
      { verdict: 'RESTORED' },
      { isInForce: false, appeal: { outcome: 'RESTORED', answer: 'It is satire' } },
    ])
  })

  test('an appeal is rejected only by one who could restore, and the owner is told', async () => {
    const item = { kind: 'Channel', id: (await world.channel(member)).id }
    await world.setHidden({ id: item.id } as never, true)
    await mutate(member, appeal((await notices(member, item))[0]))
    expect(await refuse(unseated, reject(item))).toBe('You are not in an active curator group that may do this')
    expect([await mutate(cleo, reject(item)), await mutate(cleo, reject(item))]).toEqual([1, 0])
    expect(await lastHeard(member)).toEqual({
      kind: 'channelAppealRejected',
      excerpt: 'Still spam',
      path: '/studio/notices',
    })
    expect(await notices(member, item)).toMatchObject([{ isInForce: true, appeal: { outcome: 'APPEAL_REJECTED' } }])
  })

  test('a comment is hidden at the gateway, by a curator whose group is active', async () => {
    const [comment, operators] = [await newComment('You fool'), await newComment('Other')]
    const publicText = async () => (await ask(`{ it: commentById(id: "${comment.id}") { text } }`)).it.text
    const setActive = (isActive: boolean) =>
      world.send(lead, call('content.setCuratorGroupStatus', { curatorGroupId: 1n, isActive }))
    await setActive(false)
    expect(await refuse(cleo, hide(comment))).toMatch(/^You are not in an active curator group/)
    await setActive(true)

    expect(await mutate(cleo, hide(comment))).toBe(1)
    expect([await publicText(), (await caseOf(comment, 'comment { text }')).comment.text]).toEqual(['', 'You fool'])
    expect(await lastHeard(member)).toMatchObject({ kind: 'commentHidden', excerpt: 'Rude' })
    await mutate(member, appeal((await notices(member, comment))[0]))
    await mutate(cyril, hide(comment, false))
    expect([await publicText(), await queue(cleo, 'view: APPEALS')]).toEqual(['You fool', []])

    await setExcluded(gateway.db, 'Comment', [operators.id], true)
    expect(await refuse(cleo, hide(operators, false))).toMatch(/only they can restore it$/)
    expect(await caseOf(operators, 'comment { isExcluded }')).toEqual({ comment: { isExcluded: true } })
  })

  test('deleting files is final, and counts in the owner’s record', async () => {
    const video = await newVideo('Doomed', 2)
    const args = { actor: world.cleoActor, videoId: BigInt(video.id), storageBucketsNumWitness: 3 }
    const assetsToRemove = new Set(video.objectIds.map(BigInt))
    await world.send(
      cleo,
      call('content.deleteVideoAssetsAsModerator', { ...args, assetsToRemove, rationale: textToHex('Illegal') }),
    )
    const [notice] = await notices(owner, video)
    expect(notice).toMatchObject({ verdict: 'FILES_DELETED', rationale: 'Illegal' })
    expect(await refuse(owner, appeal(notice))).toBe('Only what is hidden now can be appealed')
    const { ownerRecord } = await caseOf(stage, 'ownerRecord { sanctions restorations decisions { verdict } }')
    expect(ownerRecord).toMatchObject({ sanctions: 3, restorations: 1 })
    expect(ownerRecord.decisions[0]).toEqual({ verdict: 'FILES_DELETED' })
  })
})

test('watched words find what is there, what is written later, and what an edit brings', async () => {
  const matched = async () => (await queue(cleo, 'view: WATCHED_WORDS')).sort()
  const edit = ({ id }: Item, newBody: string) => world.remark(member, { editComment: { commentId: id, newBody } })
  const video = await newVideo('FRÉE joy')
  await world.setHidden(await newVideo('Free joy, hidden'), true)
  expect(await mutate(cleo, 'addWatchedWords(texts: ["Free JOY", "free  joy!", "give*"])')).toBe(2)
  expect(await refuse(cleo, 'addWatchedWords(texts: ["fine", "!!"])')).toBe('“!!” has no letter or digit to look for')
  const [spam, mild] = [await newComment('A giveaway'), await newComment('Forgive me')]
  expect(await matched()).toEqual([key(spam), key(video)])

  await mutate(cleo, dismiss(spam))
  await edit(mild, 'Give it')
  await world.send(owner, await world.videoUpdate(video, videoBytes({ title: 'Harmless' })))
  expect(await matched()).toEqual([key(mild)])
  await edit(spam, 'A bigger giveaway')
  expect(await matched()).toEqual([key(spam), key(mild)].sort())

  await mutate(cleo, 'removeWatchedWord(pattern: "give*")')
  expect(await matched()).toEqual([])
  expect((await ask('{ watchedWords { text } }', {}, cleo)).watchedWords).toEqual([{ text: 'Free JOY' }])
})

test('a forum moderator has the same queue, with only the posts of their categories', async () => {
  const [forumLead, author, { forum }] = [world.clientOf(lead), world.clientOf(owner), world.chain.api.tx]
  const [theirs, other] = [await forumLead.createCategory('Theirs'), await forumLead.createCategory('Other')]
  await forumLead.send(forum.updateCategoryMembershipOfModerator(world.moderatorId, theirs, true))
  const threads = [await author.startThread(theirs, 'Near'), await author.startThread(other, 'Far')]
  const [near, far] = threads.map(({ postId }) => ({ kind: 'ForumPost', id: postId }))
  for (const { id } of [near, far]) await mutate(member, `reportForumPost(postId: "${id}", rationale: "Spam")`)

  expect([await queue(moderator), await queue(cleo, 'kind: ForumPost')]).toEqual([[key(near)], []])
  expect((await ask('{ it: curationCounts { all newUploads } }', {}, moderator)).it).toEqual({ all: 1, newUploads: 0 })
  expect(await caseOf(stage, 'id', moderator)).toBeNull()
  for (const item of [far, stage])
    expect(await refuse(moderator, dismiss(item))).toBe('One of these is gone, or is not yours to moderate')

  await forumLead.send(forum.moderatePost({ Lead: null }, other, threads[1].id, far.id, 'Spam'))
  expect(await caseOf(near, 'reports { reporter { id } } ownerRecord { sanctions }', moderator)).toEqual({
    reports: [{ reporter: { id: member.id } }],
    ownerRecord: { sanctions: 1 },
  })
  await mutate(moderator, dismiss(near))
  expect(await queue(moderator)).toEqual([])
})

test('rebuilding the index leaves the queue and the notices as they were', async () => {
  const video = await newVideo('Twice')
  await world.hideAsCleo(video, true, 'Once')
  await world.hideAsCleo(video, false, 'Sorry')
  await mutate(member, report(video))
  await mutate(cleo, dismiss(await newComment('free joy')))
  const state = async () => [await queue(cleo), await queue(cleo, 'view: HIDDEN'), await ask(NOTICES, {}, owner)]
  const before = await state()
  expect(before[0][0]).toBe(key(video))

  await gateway.restart(() => gateway.db.updateTable('indexState').set({ layout: 'other' }).execute())
  await gateway.caughtUp()
  expect(await state()).toEqual(before)
})
