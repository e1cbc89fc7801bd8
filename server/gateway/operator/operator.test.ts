import { readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { signUp, Browser } from '#server/testing/accounts.ts'
import { scratchFolder } from '#server/testing/cli.ts'
import { playable, startCommunity } from '#server/testing/content.ts'
import { anonymous } from '#server/testing/operator.ts'
import { hashOf } from '../auth/secrets.ts'
import { readSettings } from '../read-settings.ts'
import { DEFAULT_SETTINGS } from '../settings.ts'
import { prepareOperatorSecret } from './secret.ts'

const folder = scratchFolder()
const [operatorSecretFile, outbox] = [join(folder, 'operator-secret'), join(folder, 'outbox')]
// A file in the outbox's place makes every letter fail.
writeFileSync(outbox, '')
const world = await startCommunity({ operatorSecretFile, outbox })
const { ask, refusal, remark, gateway } = world
const secret = readFileSync(operatorSecretFile, 'utf8')
const operator = await anonymous(gateway.url, secret.trim())
const operate = async (mutation: string, asker = operator) => (await ask(`mutation { it: ${mutation} }`, {}, asker)).it
const refuse = (mutation: string, asker = operator) => refusal(`mutation { ${mutation} }`, {}, asker)
const rightsOf = async (asker) => (await ask('{ ownRights }', {}, asker)).ownRights

const [owner, viewer] = await Promise.all([world.member(), world.member()])
async function newCategory(name: string): Promise<string> {
  await remark(owner, { createVideoCategory: { name } })
  return (await ask(`{ videoCategories(where: { name_eq: "${name}" }) { id } }`, {}, operator)).videoCategories[0].id
}
const [art, news] = [await newCategory('Art'), await newCategory('News')]
const channel = await world.channel(owner)
const videoIn = (category?: string) => world.video(channel, playable({ category }), 2)
const [painting, drawing, bulletin, loose] = [
  await videoIn(art),
  await videoIn(art),
  await videoIn(news),
  await videoIn(),
]
const listed = async () => (await ask('{ videos { id } }')).videos.map(({ id }) => id)
const reasonFor = async ({ id }) =>
  (await ask(`{ videoById(id: "${id}") { hiddenReason } }`, {}, owner)).videoById.hiddenReason

describe('the secret', () => {
  it('is generated once, for its owner’s eyes, and yields to the environment’s', async () => {
    expect(secret).toMatch(/^[\w-]{43}\n$/)
    expect(statSync(operatorSecretFile).mode & 0o777).toBe(0o600)
    const settings = { ...DEFAULT_SETTINGS, operatorSecretFile }
    expect(await prepareOperatorSecret(gateway.db, settings)).toBe(hashOf(secret.trim()))
    expect(readFileSync(operatorSecretFile, 'utf8')).toBe(secret)
    expect(await prepareOperatorSecret(gateway.db, { ...settings, operatorSecret: 'other' })).toBe(hashOf('other'))
    await expect(readSettings(undefined, settings, { OPERATOR_SECRET: 'short' })).rejects.toThrow(/32 or more/)
  })

  it('makes a member’s session the operator’s until it is ended, expires, or the secret changes', async () => {
    const start = () => operate(`startOperatorSession(secret: ${JSON.stringify(secret)})`, viewer)
    expect(await refuse('startOperatorSession(secret: "guess")', viewer)).toMatch(/not this gateway’s operator secret/)
    const [{ sessionIdHash: own }] = await gateway.db.selectFrom('operatorSession').selectAll().execute()
    const others = gateway.db.updateTable('operatorSession').where('sessionIdHash', '!=', own)
    for (const end of [
      () => operate('endOperatorSession', viewer),
      () => others.set({ expiresAt: new Date() }).execute(),
      () => others.set({ secretHash: hashOf('an earlier secret') }).execute(),
    ]) {
      await start()
      expect(await rightsOf(viewer)).toEqual(expect.arrayContaining(['ACCOUNT', 'OPERATOR', 'SET_KILL_SWITCH']))
      await end()
      expect(await rightsOf(viewer)).toEqual(['ANYONE', 'SESSION', 'ACCOUNT'])
    }
  })
})

describe('exclusion', () => {
  const change = async (verb: string, type: string, ids: string[], more = '') =>
    (await operate(`${verb}Content(type: ${type}, ids: ${JSON.stringify(ids)} ${more}) { numberOfEntitiesAffected }`))
      .numberOfEntitiesAffected

  it('counts what changed, tells the owner why, and breaks no list that refers to it', async () => {
    await world.comment(viewer, loose, 'Nice')
    expect(await change('exclude', 'Video', [loose.id, '404'], 'rationale: " Not ours "')).toBe(1)
    expect(await change('exclude', 'Video', [loose.id])).toBe(0)
    expect(await listed()).not.toContain(loose.id)
    expect([await reasonFor(loose), await reasonFor(painting)]).toEqual(['Not ours', null])
    expect(await ask('{ comments { video { id } } inbox { id } watchHistory { position } }', {}, viewer)).toEqual({
      comments: [],
      inbox: [],
      watchHistory: [],
    })
    expect((await ask('{ inbox { excerpt } }', {}, owner)).inbox).toEqual([{ excerpt: 'Nice' }])
    expect(await ask('{ contentExclusions { type rationale video { id } } }', {}, operator)).toEqual({
      contentExclusions: [{ type: 'Video', rationale: 'Not ours', video: { id: loose.id } }],
    })
    expect(await change('restore', 'Video', [loose.id])).toBe(1)
    expect(await listed()).toContain(loose.id)
  })

  it('leaves a comment as a marker for its replies, and keeps the counts right', async () => {
    const parent = await world.comment(viewer, painting, 'Rude')
    const reply = await world.comment(viewer, painting, 'Ruder', parent)
    const talk = async () =>
      (await ask(`{ it: videoById(id: "${painting.id}") { commentsCount comments { text status repliesCount } } }`)).it
    await change('exclude', 'Comment', [parent])
    expect(await talk()).toEqual({
      commentsCount: 1,
      comments: [
        { text: '', status: 'MODERATED', repliesCount: 1 },
        { text: 'Ruder', status: 'VISIBLE', repliesCount: 0 },
      ],
    })
    await change('exclude', 'Comment', [reply])
    await remark(viewer, { deleteComment: { commentId: reply } })
    await change('restore', 'Comment', [parent, reply])
    expect(await talk()).toMatchObject({
      commentsCount: 1,
      comments: [{ text: 'Rude', repliesCount: 0 }, { text: '' }],
    })
    await change('exclude', 'Comment', [parent])
  })
})

describe('categories', () => {
  const feature = (videos: string) =>
    `setCategoryFeaturedVideos(categoryId: "${art}", videos: [${videos}]) { numberOfFeaturedVideosSet numberOfFeaturedVideosUnset }`
  const featured = async () =>
    (await ask(`{ it: videoCategoryById(id: "${art}") { featuredVideos { video { id } } } }`)).it.featuredVideos.map(
      ({ video }) => video.id,
    )

  it('feature videos in order, for as long as those are listed', async () => {
    await operate(feature(`{ videoId: "${painting.id}" }`))
    expect(await operate(feature(`{ videoId: "${drawing.id}" }, { videoId: "${painting.id}" }`))).toEqual({
      numberOfFeaturedVideosSet: 2,
      numberOfFeaturedVideosUnset: 1,
    })
    expect(await refuse(feature(`{ videoId: "${bulletin.id}" }`))).toMatch(/only a public video of this category/)
    expect(await refuse(feature(`{ videoId: "${drawing.id}", videoCutUrl: "javascript:1" }`))).toMatch(/http or https/)
    expect(await featured()).toEqual([drawing.id, painting.id])
    await operate(`excludeContent(type: Video, ids: "${drawing.id}") { __typename }`)
    expect(await featured()).toEqual([painting.id])
  })

  it('hide their videos when they are not supported', async () => {
    const set = (args: string) =>
      `setSupportedCategories(${args}) { newNumberOfCategoriesSupported newlyCreatedCategoriesSupported noCategoryVideosSupported }`
    expect(await refuse(set('supportedCategoriesIds: "typo"'))).toBe('There is no category with the id "typo"')
    expect(
      await operate(
        set(`supportedCategoriesIds: "${art}", supportNewCategories: false, supportNoCategoryVideos: false`),
      ),
    ).toEqual({
      newNumberOfCategoriesSupported: 1,
      newlyCreatedCategoriesSupported: false,
      noCategoryVideosSupported: false,
    })
    await newCategory('Later')
    await operate(set('supportNewCategories: true'))
    expect(await listed()).toEqual([painting.id])
    expect([await reasonFor(bulletin), await reasonFor(loose)]).toEqual([
      'Videos of its category are not shown here.',
      'Videos without a category are not shown here.',
    ])
  })
})

it('keeps its decisions through a rebuild of the index', async () => {
  const seen = () =>
    ask('{ videoCategories { name featuredVideos { id } } videos { id commentsCount comments { text } } }')
  const before = await seen()
  expect(before).toMatchObject({ videoCategories: [{ name: 'Art' }], videos: [{ id: painting.id, commentsCount: 0 }] })
  await gateway.restart(() => gateway.db.updateTable('indexState').set({ layout: 'another' }).execute())
  await gateway.caughtUp()
  expect(await seen()).toEqual(before)
})

it('sets the kill switch, the look and the view interval', async () => {
  const view = async () => (await operate(`addVideoView(videoId: "${painting.id}") { added }`, viewer)).added
  expect([await view(), await view()]).toEqual([true, false])
  await operate('setVideoViewPerUserTimeLimit(limitInSeconds: 0) { limitInSeconds }')
  expect(await view()).toBe(true)
  await operate('setKillSwitch(isKilled: true) { isKilled }')
  await operate('setAppLook(name: " Delta ", accent: "#AA3366") { name }')
  for (const [mutation, message] of [
    ['setAppLook(accent: "red; color: blue") { name }', /a colour such as/],
    ['setAppLook(name: "Two\\nlines") { name }', /one line/],
    ['setAppLook(logoUrl: "data:text/html,x") { name }', /http or https/],
    ['setVideoViewPerUserTimeLimit(limitInSeconds: -1) { limitInSeconds }', /from 0 to/],
    [
      `setVideoHero(videoId: "1", heroTitle: "${'x'.repeat(201)}", heroPosterUrl: "", videoCutUrl: "") { id }`,
      /at most 200/,
    ],
  ] as const)
    expect(await refuse(mutation)).toMatch(message)
  expect(await ask('{ getKillSwitch { isKilled } gatewayOptions { look { name accent logoUrl } } }')).toEqual({
    getKillSwitch: { isKilled: true },
    gatewayOptions: { look: { name: 'Delta', accent: '#aa3366', logoUrl: null } },
  })
})

it('grants permissions to members and scripts, who can pass on only what they hold', async () => {
  const script = await anonymous(gateway.url)
  const change = (verb: string, who: string, permissions: string) =>
    `${verb}(${who}, permissions: [${permissions}]) { newPermissions }`
  const [member, user] = [`memberId: "${viewer.id}"`, `userId: "${script.userId}"`]
  expect(await operate(change('grantPermissions', member, 'GRANT_OPERATOR_PERMISSIONS, BLOCK_ACCOUNTS'))).toEqual({
    newPermissions: ['GRANT_OPERATOR_PERMISSIONS', 'BLOCK_ACCOUNTS'],
  })
  expect(await refuse(change('grantPermissions', member, 'VIEW_ADMIN_SCHEMA'), viewer)).toMatch(
    /Only a holder of VIEW_ADMIN/,
  )
  expect(await refuse(change('grantPermissions', 'memberId: "404"', ''))).toBe('This member has no account here')
  await operate(change('grantPermissions', user, 'BLOCK_ACCOUNTS'), viewer)

  const search = `{ all: gatewayAccounts { email } found: gatewayAccounts(search: "${owner.email}") { membershipId } }`
  expect(await ask(search, {}, script)).toEqual({ all: [{ email: null }, { email: null }], found: [] })
  expect((await ask(search, {}, operator)).found).toEqual([{ membershipId: owner.id }])

  const { permissionHolders, auditLog } = await ask(
    '{ permissionHolders { id member { id } } auditLog(limit: 1) { arguments } }',
    {},
    operator,
  )
  const { id } = permissionHolders.find((holder) => !holder.member)
  expect(auditLog).toEqual([{ arguments: { userId: id, permissions: ['BLOCK_ACCOUNTS'] } }])
  expect((await new Browser(gateway.url).post('/anonymous-auth', { userId: id })).status).toBe(401)
  await operate(change('revokePermission', `userId: "${id}"`, 'BLOCK_ACCOUNTS'))
  expect(await rightsOf(script)).toEqual(['ANYONE', 'SESSION'])
})

it('blocks an account at once, and logs who did', async () => {
  const block = (id: string, isBlocked: boolean) =>
    `setAccountBlocked(memberId: "${id}", isBlocked: ${isBlocked}, rationale: "Spam") { isBlocked }`
  expect(await refuse(block(viewer.id, true), viewer)).toMatch(/signed in with/)
  await operate(block(owner.id, true), viewer)
  expect(await owner.browser.account()).toBeUndefined()
  expect(await owner.browser.logIn(owner.key)).toMatchObject({
    status: 403,
    body: { message: expect.stringMatching(/blocked/) },
  })
  await operate(block(owner.id, false))
  expect((await owner.browser.logIn(owner.key)).status).toBe(200)
  expect(
    (await ask('{ auditLog(limit: 2) { action arguments isOperator member { id } } }', {}, operator)).auditLog,
  ).toEqual(
    [false, true].map((isBlocked) => ({
      action: 'setAccountBlocked',
      arguments: { memberId: owner.id, isBlocked, rationale: 'Spam' },
      isOperator: !isBlocked,
      member: isBlocked ? { id: viewer.id } : null,
    })),
  )
})

it('shows sign-ups, views, the faucet’s funds and failed mail', async () => {
  const DASHBOARD = `{ it: operatorDashboard(days: 2) {
    accountsCount signUps { count } views { count } faucet { balance giftsLeft } mailFailures { reason count }
  } }`
  const sum = (days) => days[0].count + days[1].count
  const before = (await ask(DASHBOARD, {}, operator)).it
  const { browser, email } = await signUp(new Browser(gateway.url))
  expect((await browser.post('/request-email-confirmation-token', { email })).status).toBe(503)
  const after = (await ask(DASHBOARD, {}, operator)).it
  expect([after.accountsCount, sum(after.signUps), sum(after.views)]).toEqual([3, 3, 2])
  expect(BigInt(after.faucet.balance)).toBeLessThan(BigInt(before.faucet.balance))
  expect(after.faucet.giftsLeft).toBeGreaterThan(0)
  expect(after.mailFailures).toEqual([{ reason: expect.stringContaining('EEXIST'), count: 1 }])
})
