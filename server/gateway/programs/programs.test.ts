import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { describe, expect, it } from 'vitest'
import { keyFromUri } from '#server/service/keys.ts'
import { Browser, newKey, signed } from '#server/testing/accounts.ts'
import { playable, startCommunity } from '#server/testing/content.ts'
import { anonymous, OPERATOR_SECRET, program } from '#server/testing/operator.ts'
import { RECORD_TYPES } from './record-types.ts'

const world = await startCommunity({ operatorSecret: OPERATOR_SECRET })
const { ask, refusal, gateway } = world
const operator = await anonymous(gateway.url, OPERATOR_SECRET)
const member = await world.member()
await world.remark(member, { createVideoCategory: { name: 'Art' } })
const [{ id: categoryId }] = (await ask('{ videoCategories { id } }')).videoCategories
const channel = await world.channel(member)
const video = await world.video(channel, playable({ category: categoryId }), 2)
await ask(`mutation { addVideoView(videoId: "${video.id}") { added } }`, {}, member)

const rule = ({ address }, grant: string) =>
  `mutation { setProgramRule(address: "${address}", ${grant}) { id fields } }`
const allow = async (bot, grant: string, asker = operator) => (await ask(rule(bot, grant), {}, asker)).setProgramRule

describe('signing in', () => {
  const door = new Browser(gateway.url)
  const nonceFor = async ({ address }) => (await door.post('/program-nonce', { address })).body.nonce
  const logIn = (key, nonce: string) => door.post('/program-login', signed(key, { action: 'programLogin', nonce }))

  it('takes a fresh nonce once, from the key that it was issued for', async () => {
    const key = newKey()
    const [nonce, stale] = [await nonceFor(key), await nonceFor(key)]
    await gateway.db.updateTable('programNonce').set({ expiresAt: new Date() }).where('nonce', '=', stale).execute()
    const forged = { ...signed(key, { action: 'programLogin', nonce }), signature: `0x${'1'.repeat(128)}` }
    expect((await door.post('/program-login', forged)).status).toBe(400)
    expect((await door.post('/program-nonce', { address: 'nobody' })).status).toBe(400)
    for (const [signer, given] of [
      [newKey(), nonce],
      [key, stale],
      [key, 'made up'],
    ] as const)
      expect((await logIn(signer, given)).status).toBe(401)

    const answers = await Promise.all([logIn(key, nonce), logIn(key, nonce)])
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 401])
    const { expiresAt } = answers.find(({ status }) => status === 200).body
    expect(Math.ceil((Date.parse(expiresAt) - Date.now()) / 60_000)).toBe(30)
  })

  it('gives a token that expires, and that is not the session of the key’s account', async () => {
    const bot = await program(gateway.url, member.key)
    expect((await ask('{ ownRights }', {}, bot)).ownRights).toEqual(['ANYONE', 'PROGRAM'])
    await gateway.db.updateTable('programToken').set({ expiresAt: new Date() }).execute()
    expect(await refusal('{ programRules { id } }', {}, bot)).toMatch(
      /^Unauthorized: Only a program that has signed in/,
    )
  })
})

describe('rules', () => {
  it('open only the fields that they name, also to filters and orderings, and only until deleted', async () => {
    const bot = await program(gateway.url)
    expect(await refusal('{ accountRecords { __typename } }', {}, bot)).toBe('No rule lets this address read Account')
    const { id } = await allow(bot, 'type: Account, actions: READ, fields: ["membershipId"]')
    const own = `{ accountRecords(where: { membershipId_eq: "${member.id}" }) { membershipId } }`
    expect(await ask(own, {}, bot)).toEqual({ accountRecords: [{ membershipId: member.id }] })
    for (const query of [
      '{ accountRecords { email } }',
      '{ accountRecords { membershipId: email } }',
      '{ accountRecords { ...F } } fragment F on AccountRecord { ... { email } }',
      '{ accountRecords { membershipId } accountRecords { email } }',
      '{ accountRecords(where: { email_startsWith: "a" }) { membershipId } }',
      '{ accountRecords(orderBy: email_ASC) { membershipId } }',
    ])
      expect(await refusal(query, {}, bot)).toBe('No rule lets this address read email of Account')
    expect(await refusal(own, {}, await program(gateway.url))).toMatch(/^No rule/)

    await ask(`mutation { deleteProgramRule(id: "${id}") }`, {}, operator)
    expect(await refusal(own, {}, bot)).toMatch(/^No rule/)
  })

  it('let a program write as the gateway itself would, and log it', async () => {
    const bot = await program(gateway.url)
    const where = `where: { subjectId_eq: "${video.id}" }`
    const write = async (mutation: string) => (await ask(`mutation { it: ${mutation} }`, {}, bot)).it
    const refuse = (mutation: string) => refusal(`mutation { ${mutation} }`, {}, bot)
    const reason = async () =>
      (await ask(`{ it: videoById(id: "${video.id}") { hiddenReason } }`, {}, member)).it.hiddenReason
    const create = (more = '') => `createExclusionRecord(data: { entity: "Video", subjectId: "${video.id}" ${more} })`

    await allow(bot, 'type: Exclusion, actions: CREATE, fields: ["entity", "subjectId"]')
    expect(await refuse(create('rationale: "Why"'))).toBe('No rule lets this address create rationale of Exclusion')
    expect(await refuse('createExclusionRecord(data: { entity: "session", subjectId: "1" })')).toMatch(
      /^entity is one of/,
    )
    await write(create())
    expect((await ask('{ videos { id } }')).videos).toEqual([])

    const update = `updateExclusionRecords(${where}, data: { rationale: "Spam" })`
    await allow(bot, 'type: Exclusion, actions: UPDATE, fields: ["rationale"]')
    expect(await refuse(update)).toBe('No rule lets this address read Exclusion')
    await allow(bot, 'type: Exclusion, actions: READ, fields: ["subjectId"]')
    expect([await write(update), await reason()]).toEqual([1, 'Spam'])

    expect(await refuse(`deleteExclusionRecords(${where})`)).toBe('No rule lets this address delete Exclusion')
    await allow(bot, 'type: Exclusion, actions: DELETE')
    expect(await refuse('deleteExclusionRecords(where: { subjectId_eq: null })')).toMatch(/needs a filter/)
    expect([await write(`deleteExclusionRecords(${where})`), await reason()]).toEqual([1, null])
    expect((await ask('{ auditLog(limit: 1) { action address } }', {}, operator)).auditLog).toEqual([
      { action: 'deleteExclusionRecords', address: bot.address },
    ])
  })

  it.each([
    ['type: Account, actions: READ, fields: ["visitorIdHash"]', /has no field "visitorIdHash"/],
    ['type: Account, actions: DELETE', /No program can delete Account/],
    ['type: Account, actions: UPDATE, fields: ["email"]', /needs one of these fields: isBlocked/],
    ['type: Exclusion, actions: DELETE, fields: ["entity"]', /must also name subjectId/],
    ['type: Exclusion, actions: []', /at least one action/],
    ['type: Session, actions: READ', /does not exist in "RecordType"/],
  ])('cannot be %s', async (grant, message) => {
    expect(await refusal(rule(newKey(), grant), {}, operator)).toMatch(message)
  })

  it('can name no secret', () => {
    const named = Object.values(RECORD_TYPES).flatMap(({ table, fields }) => [table, ...Object.keys(fields)])
    expect(named.filter((name) => /hash|secret|token|session|artifact|cipher|seed|nonce|visitor/i.test(name))).toEqual(
      [],
    )
  })
})

it('has one delegate, who writes rules and needs none, until another is named', async () => {
  const [delegate, bot] = [await program(gateway.url), await program(gateway.url)]
  const name = (address: string) => `mutation { setProgramDelegate(address: "${address}") }`
  await ask(name(delegate.address), {}, operator)
  const { id } = await allow(bot, 'type: Report, actions: READ', delegate)
  expect((await ask('{ programRules { id } }', {}, bot)).programRules).toEqual([{ id }])
  expect(await refusal(name(bot.address), {}, delegate)).toMatch(/Only the operator/)

  const accountId = (await member.browser.account()).id
  await ask(
    `mutation {
      createChannelFollowRecord(data: { accountId: "${accountId}", channelId: "${channel.id}" })
      createFeaturedVideoRecord(data: { categoryId: "${categoryId}", videoId: "${video.id}", position: 0 })
      updateFeaturedVideoRecords(where: { position_eq: 0 }, data: { videoCutUrl: "https://example.test/cut" })
      updateAccountRecords(where: { id_eq: "${accountId}" }, data: { isBlocked: true })
    }`,
    {},
    delegate,
  )
  const EFFECTS = `{ channels(where: { id_eq: "${channel.id}" }) { followsNum } videoCategories { featuredVideos { videoCutUrl } } }`
  expect(await ask(EFFECTS)).toEqual({
    channels: [{ followsNum: 1 }],
    videoCategories: [{ featuredVideos: [{ videoCutUrl: 'https://example.test/cut' }] }],
  })
  expect(await member.browser.account()).toBeUndefined()
  await ask(`mutation { deleteChannelFollowRecords(where: { channelId_eq: "${channel.id}" }) }`, {}, delegate)
  expect((await ask(EFFECTS)).channels).toEqual([{ followsNum: 0 }])

  await ask(name(bot.address), {}, operator)
  expect(await refusal('{ accountRecords { email } }', {}, delegate)).toMatch(/^No rule/)
})

it('runs the example in the docs', async () => {
  const page = readFileSync('docs/programs.md', 'utf8')
  const block = (language: string) => new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``).exec(page)[1]
  const KEY = '//Statistician'
  await ask(block('graphql'), { address: keyFromUri(KEY).address }, operator)
  const env = { ...process.env, GATEWAY: gateway.url, KEY }
  const { stdout } = await promisify(execFile)(process.execPath, ['--input-type=module', '-e', block('js')], { env })
  expect(stdout).toMatch(new RegExp(`^\\d{4}-\\d\\d-\\d\\d: video ${video.id}, views: 1\n$`))
})
