import { beforeAll, describe, expect, test } from 'vitest'
import { AUTH_MESSAGES } from '#protocol/auth.ts'
import { call } from '#protocol/chain/call.ts'
import {
  Browser,
  lettersTo,
  newArtifacts,
  newEmail,
  newKey,
  newMember,
  signed,
  signUp,
  tokenIn,
} from '#server/testing/accounts.ts'
import { startChain, startGateway, type TestChain, type TestGateway } from '#server/testing/services.ts'
import { hoursAgo } from '../time.ts'
import { hashOf } from './secrets.ts'

let chain: TestChain
let gateway: TestGateway
const browser = () => new Browser(gateway.url)
const refusal = (status: number, message: string) => ({ status, body: { message: expect.stringContaining(message) } })

type Person = Awaited<ReturnType<typeof signUp>>

const artifactsOf = (email: string, { id }: { id: string }) => browser().get('/artifacts', { id, email })
const askForLink = (email: string) => browser().post('/request-email-confirmation-token', { email })
const lastToken = (email: string) => tokenIn(lettersTo(gateway.outbox, email).at(-1)!)
const confirm = (token: string) => browser().post('/confirm-email', { token })

async function confirmed() {
  const person = await signUp(browser())
  await askForLink(person.email)
  await confirm(lastToken(person.email))
  return person
}

beforeAll(async () => {
  chain = await startChain()
  gateway = await startGateway(chain, { appUrl: 'https://app.example.test' })
})

describe('signing up', () => {
  async function register({ key, memberId }: Pick<Person, 'key' | 'memberId'>, email = newEmail()) {
    const visitor = browser()
    await visitor.post('/anonymous-auth')
    return visitor.post('/account', signed(key, { action: 'createAccount', email, memberId }))
  }

  test('two spellings of an e-mail address are one account, which keeps its own', async () => {
    const ann = await signUp(browser(), { email: 'Ann@Example.test' })
    expect((await artifactsOf('ann@example.test ', ann.artifacts)).body).toEqual(ann.artifacts)
    expect(await register(await newMember(browser()), 'ann@example.test')).toMatchObject(
      refusal(409, AUTH_MESSAGES.emailTaken),
    )
    expect(await ann.browser.account()).toMatchObject({ email: 'Ann@Example.test', isEmailConfirmed: false })
    expect(lettersTo(gateway.outbox, ann.email)).toEqual([])
  })

  test('names what is taken, missing or not the signer’s', async () => {
    const [owner, other] = [await signUp(browser()), await newMember(browser())]
    expect(await register({ ...other, memberId: owner.memberId })).toMatchObject(
      refusal(409, AUTH_MESSAGES.memberTaken),
    )
    expect(await register({ ...other, key: owner.key })).toMatchObject(refusal(409, AUTH_MESSAGES.addressTaken))
    expect(await register({ ...other, memberId: '99999' })).toMatchObject(refusal(404, AUTH_MESSAGES.memberNotFound))
    expect(await register({ ...other, key: newKey() })).toMatchObject(refusal(400, 'not the controller'))
    expect(await register(other, 'no-at-sign')).toMatchObject(refusal(400, 'payload.email: Not an e-mail address'))
    expect(await owner.browser.post('/account')).toMatchObject(refusal(400, 'Already logged in'))
  })

  test('can be finished in the same session after the index was behind, with no second membership', async () => {
    const [visitor, key] = [browser(), newKey()]
    const memberId = String(await chain.read('members.nextMemberId'))
    const finish = () =>
      visitor.post('/account', signed(key, { action: 'createAccount', email: 'late@example.test', memberId }))
    await visitor.post('/anonymous-auth')
    expect((await finish()).status).toBe(404)
    await visitor.askFaucet({ account: key.address })
    expect((await visitor.askFaucet({ account: key.address })).body.error).toBe(
      'OnlyNewAccountsCanBeUsedForScreenedMembers',
    )
    await gateway.caughtUp()
    expect((await finish()).status).toBe(200)
  })

  test('of two at once with one e-mail address, one wins', async () => {
    const [email, members] = [newEmail(), [await newMember(browser()), await newMember(browser())]]
    const answers = await Promise.all(members.map((member) => register(member, email)))
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409])
  })

  test('another account’s lookup id overwrites nothing', async () => {
    const first = await signUp(browser())
    const second = await signUp(browser(), { artifacts: { ...newArtifacts(), id: first.artifacts.id } })
    const change = {
      action: 'changeAccount',
      gatewayAccountId: second.gatewayAccountId,
      newArtifacts: second.artifacts,
    } as const
    expect((await second.browser.post('/change-account', signed(second.key, change))).status).toBe(200)
    expect((await artifactsOf(first.email, first.artifacts)).body).toEqual(first.artifacts)
    expect((await artifactsOf(second.email, first.artifacts)).body).toEqual(second.artifacts)
    expect((await artifactsOf(first.email, newArtifacts())).status).toBe(404)
  })
})

describe('changing the key or the password', () => {
  const change = ({ browser, key, gatewayAccountId }: Person, artifacts?: Person['artifacts']) =>
    browser.post('/change-account', signed(key, { action: 'changeAccount', gatewayAccountId, newArtifacts: artifacts }))

  const leaveOpen = ({ gatewayAccountId }: Person) =>
    gateway.db
      .updateTable('session')
      .set({ startedAt: hoursAgo(0.1) })
      .where('accountId', '=', gatewayAccountId)
      .execute()

  test('a session that was left open cannot swap in a stranger’s key, though a fresh login can', async () => {
    const [person, key] = [await signUp(browser()), newKey()]
    await leaveOpen(person)
    expect(await change({ ...person, key })).toMatchObject(refusal(403, 'does not control the membership'))
    expect((await artifactsOf(person.email, person.artifacts)).status).toBe(200)
    expect((await change(person, newArtifacts())).status).toBe(200)
    await person.browser.logIn(person.key)
    expect((await change({ ...person, key })).status).toBe(200)
  })

  test('the phrase’s key alone sets a new password, which signs other devices out and sends a notice', async () => {
    const [person, phone, artifacts] = [await confirmed(), browser(), newArtifacts()]
    await phone.logIn(person.key)
    expect((await change({ ...person, browser: phone }, artifacts)).body).toEqual({ success: true })
    expect((await artifactsOf(person.email, person.artifacts)).status).toBe(404)
    expect((await artifactsOf(person.email, artifacts)).body).toEqual(artifacts)
    expect(await person.browser.account()).toBeUndefined()
    expect(await phone.account()).toMatchObject({ email: person.email })
    await expect.poll(() => lettersTo(gateway.outbox, person.email).at(-1)).toContain('new password or a new key')
  })

  test('a move to another key can be finished after the membership has moved', async () => {
    const [person, extension] = [await signUp(browser()), newKey()]
    const accounts = { newRootAccount: extension.address, newControllerAccount: extension.address }
    await chain.send(call('members.updateAccounts', { memberId: BigInt(person.memberId), ...accounts }), person.key)
    await gateway.caughtUp()
    expect((await person.browser.logIn(person.key)).status).toBe(200)
    await leaveOpen(person)
    expect((await change({ ...person, key: extension })).status).toBe(200)
    expect((await artifactsOf(person.email, person.artifacts)).status).toBe(404)
    expect(await browser().logIn(person.key)).toMatchObject(refusal(401, AUTH_MESSAGES.invalidCredentials))
    expect((await browser().logIn(extension)).body).toEqual({ accountId: person.gatewayAccountId })
  })

  test('a refused change leaves the password as it was', async () => {
    const [person, other] = [await signUp(browser()), await signUp(browser())]
    expect((await change({ ...person, browser: browser() })).status).toBe(401)
    expect(await change({ ...person, gatewayAccountId: other.gatewayAccountId })).toMatchObject(
      refusal(400, 'account id'),
    )
    expect(await change({ ...person, key: other.key })).toMatchObject(refusal(409, AUTH_MESSAGES.addressTaken))
    expect((await artifactsOf(person.email, person.artifacts)).status).toBe(200)
  })
})

describe('e-mail', () => {
  const changeEmail = ({ browser, key, gatewayAccountId }: Person, email: string, artifacts?: Person['artifacts']) =>
    browser.post(
      '/change-email',
      signed(key, { action: 'changeEmail', gatewayAccountId, email, newArtifacts: artifacts }),
    )

  test('a link leads to the app, works once, and voids the one before it', async () => {
    const { email, browser } = await signUp(new Browser(gateway.url))
    await askForLink(email)
    const first = lastToken(email)
    await askForLink(` ${email.toUpperCase()}`)
    expect(lettersTo(gateway.outbox, email)[1]).toContain('\nhttps://app.example.test/confirm-email?token=')
    expect(await confirm(first)).toMatchObject(refusal(400, AUTH_MESSAGES.tokenNotFound))
    expect(JSON.stringify(await gateway.db.selectFrom('emailToken').selectAll().execute())).not.toContain(
      lastToken(email),
    )
    expect((await confirm(lastToken(email))).status).toBe(200)
    expect(await browser.account()).toMatchObject({ isEmailConfirmed: true })
    expect((await confirm(lastToken(email))).status).toBe(400)
    expect(await askForLink(email)).toMatchObject(refusal(400, AUTH_MESSAGES.emailConfirmed))
    expect((await askForLink(newEmail())).status).toBe(404)
  })

  test('an account gets five links a day, and each lasts a day', async () => {
    const { email } = await signUp(browser())
    const answers = await Promise.all(Array.from({ length: 6 }, () => askForLink(email)))
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 200, 200, 200, 200, 429])
    const issuedAt = hoursAgo(24.1)
    await gateway.db.updateTable('emailToken').set({ issuedAt, isVoid: false }).where('email', '=', email).execute()
    expect((await confirm(lastToken(email))).status).toBe(400)
    expect((await askForLink(email)).status).toBe(200)
  })

  test('a new address takes the password with it, and must be confirmed afresh', async () => {
    const [person, email, artifacts] = [await confirmed(), newEmail(), newArtifacts()]
    expect((await changeEmail(person, email, artifacts)).body).toEqual({ success: true, isLinkSent: true })
    expect(await person.browser.account()).toMatchObject({ email, isEmailConfirmed: false })
    expect((await artifactsOf(person.email, person.artifacts)).status).toBe(404)
    expect((await artifactsOf(email, artifacts)).status).toBe(200)
    expect((await confirm(lastToken(email))).status).toBe(200)
    await expect.poll(() => lettersTo(gateway.outbox, person.email).at(-1)).toContain('new e-mail address')
  })

  test('a link sent to the old address does not confirm the new one', async () => {
    const person = await signUp(browser())
    await askForLink(person.email)
    await changeEmail(person, newEmail(), newArtifacts())
    expect((await confirm(lastToken(person.email))).status).toBe(400)
  })

  test('a change needs the account’s key, a free address and new artifacts', async () => {
    const [person, other] = [await signUp(browser()), await signUp(browser())]
    expect((await changeEmail({ ...person, key: other.key }, newEmail(), newArtifacts())).status).toBe(403)
    expect(await changeEmail(person, other.email.toUpperCase(), newArtifacts())).toMatchObject(
      refusal(409, AUTH_MESSAGES.emailTaken),
    )
    expect(await changeEmail(person, newEmail())).toMatchObject(refusal(400, 'newArtifacts'))
    expect((await artifactsOf(person.email, person.artifacts)).status).toBe(200)
  })
})

describe('personal data', () => {
  const visitorOf = async ({ gatewayAccountId: id }: Person) =>
    (await gateway.db.selectFrom('account').selectAll().where('id', '=', id).executeTakeFirstOrThrow()).visitorIdHash

  const watched = (visitorIdHash: string, ...videoIds: string[]) =>
    gateway.db
      .insertInto('recentView')
      .values(videoIds.map((videoId) => ({ visitorIdHash, videoId, viewedAt: new Date() })))
      .execute()
  const viewsOf = async (device: Browser) =>
    (await device.get('/account-data')).body.recentViews.map(({ videoId }: { videoId: string }) => videoId).sort()

  test('the download has every area’s part and no credential', async () => {
    const { browser, email, memberId, artifacts } = await signUp(new Browser(gateway.url))
    const sessionKey = { cipherKey: artifacts.id, cipherIv: artifacts.cipherIv }
    await browser.post('/session-artifacts', sessionKey)
    const { body, headers } = await browser.get('/account-data')
    expect(headers.get('content-disposition')).toMatch(/^attachment/)
    expect(body).toMatchObject({
      format: 1,
      account: { email, membershipId: memberId, hasPassword: true },
      sessions: [{ userAgent: 'node' }],
      history: [],
      follows: [],
    })
    for (const secret of Object.values(artifacts)) expect(JSON.stringify(body)).not.toContain(secret)
  })

  test('logging in adopts an anonymous visitor’s data, never another account’s', async () => {
    const [person, other, visitor] = [await signUp(browser()), await signUp(browser()), browser()]
    const { userId } = (await visitor.post('/anonymous-auth')).body
    await watched(hashOf(userId), '1', '2')
    await watched(await visitorOf(person), '2', '3')
    await visitor.logIn(person.key)
    expect(await viewsOf(visitor)).toEqual(['1', '2', '3'])
    await visitor.logIn(other.key)
    expect(await viewsOf(visitor)).toEqual([])
    expect((await browser().post('/anonymous-auth', { userId })).status).toBe(401)
  })

  test('deleting an account leaves nothing of it, and its member can sign up again', async () => {
    const person = await confirmed()
    const { key, email, memberId, gatewayAccountId } = person
    const traces = [email, gatewayAccountId, await visitorOf(person), person.artifacts.encryptedSeed]
    const remove = (by: typeof key) =>
      person.browser.post('/delete-account', signed(by, { action: 'deleteAccount', gatewayAccountId }))
    expect((await remove(newKey())).status).toBe(403)
    expect((await remove(key)).status).toBe(200)
    expect(person.browser.cookie).toBe('session_id=')

    for (const table of ['visitor', 'account', 'encryptionArtifacts', 'session', 'emailToken'] as const) {
      const rows = JSON.stringify(await gateway.db.selectFrom(table).selectAll().execute())
      expect(traces.filter((trace) => rows.includes(trace))).toEqual([])
    }
    await expect.poll(() => lettersTo(gateway.outbox, email).at(-1)).toContain('has been deleted')
    await person.browser.post('/anonymous-auth')
    expect(
      (await person.browser.post('/account', signed(key, { action: 'createAccount', email, memberId }))).status,
    ).toBe(200)
  })
})
