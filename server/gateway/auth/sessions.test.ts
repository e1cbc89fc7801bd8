import { u8aWrapBytes } from '@polkadot/util'
import { afterEach, beforeAll, describe, expect, test, vi } from 'vitest'
import { AUTH_MESSAGES, bytesToSign, signRequest } from '#protocol/auth.ts'
import { toHex } from '#protocol/bytes.ts'
import { Browser, newEmail, newKey, newMember, signed, signUp } from '#server/testing/accounts.ts'
import { startChain, startGateway, type TestGateway } from '#server/testing/services.ts'
import { DEFAULT_SETTINGS } from '../settings.ts'
import { MINUTE_MS } from '../time.ts'
import { hashOf } from './secrets.ts'
import { Sessions } from './sessions.ts'
import { sweep } from './sweep.ts'

const SETTINGS = { sessionIdleHours: 1 / 60, sessionMaxHours: 5 / 60, allowedOrigins: ['https://friend.test'] }
const SESSION_KEY = { cipherKey: 'ab'.repeat(32), cipherIv: 'cd'.repeat(16) }

let gateway: TestGateway
let ann: Awaited<ReturnType<typeof signUp>>

const browser = (headers = {}) => new Browser(gateway.url, headers)
const sessionIdOf = ({ cookie }: Browser) => decodeURIComponent(cookie.split('=')[1])
const pass = (minutes: number) => vi.setSystemTime(Date.now() + minutes * MINUTE_MS)

async function loggedIn(headers = {}) {
  const device = browser(headers)
  expect((await device.logIn(ann.key)).status).toBe(200)
  return device
}

beforeAll(async () => {
  gateway = await startGateway(await startChain(), SETTINGS)
  ann = await signUp(browser())
})
afterEach(() => void vi.useRealTimers())

describe('a signed request', () => {
  const loginAt = (timestamp: number, name = 'Tributary') => signRequest(ann.key, name, timestamp, { action: 'login' })
  const answerTo = async (request: unknown) => {
    const { status, body } = await browser().post('/login', request)
    return status === 200 ? 'ok' : `${status} ${body.message}`
  }

  test('works once, however it is signed again', async () => {
    const request = loginAt(Date.now())
    expect(
      (await Promise.all([answerTo(request), answerTo(request)])).filter((answer) => answer === 'ok'),
    ).toHaveLength(1)
    expect(await answerTo(loginAt(request.payload.timestamp))).toMatch(/^400 .*used before/)
  })

  test('allows a clock five minutes off, and tells one that is further off the time', async () => {
    for (const minutes of [-4, 4]) expect(await answerTo(loginAt(Date.now() + minutes * MINUTE_MS))).toBe('ok')
    expect(await answerTo(loginAt(Date.now() - 10 * MINUTE_MS))).toMatch(/^400 .*older than 300 seconds/)
    const { body, headers } = await browser({ origin: 'https://friend.test' }).post(
      '/login',
      loginAt(Date.now() + 10 * MINUTE_MS),
    )
    expect(body.message).toContain('in the future')
    expect(headers.get('access-control-expose-headers')).toContain('date')
    expect(await answerTo(loginAt(Date.parse(headers.get('date')!)))).toBe('ok')
  })

  test('may come from an extension, with its keys in any order', async () => {
    const payload = {
      extra: 'é',
      action: 'login',
      timestamp: Date.now(),
      gatewayName: 'Tributary',
      joystreamAccountId: ann.key.address,
    }
    const signature = toHex(ann.key.sign(u8aWrapBytes(bytesToSign(payload)), { withType: true }))
    expect(await answerTo({ payload, signature })).toBe('ok')
  })

  test('is refused with the cause', async () => {
    const { payload, signature } = loginAt(Date.now())
    const invalid = `400 ${AUTH_MESSAGES.invalidSignature}`
    expect(await answerTo({ payload: { ...payload, timestamp: payload.timestamp - 1 }, signature })).toBe(invalid)
    expect(await answerTo({ payload, signature: signature.slice(2) })).toBe(invalid)
    expect(await answerTo({ payload: { ...payload, joystreamAccountId: 'nobody' }, signature })).toMatch(
      /^400 .*Not a Joystream address/,
    )
    expect(await answerTo(loginAt(Date.now(), 'Gleev'))).toMatch(/^400 .*gatewayName/)
    expect(await answerTo(signed(ann.key, { action: 'deleteAccount', gatewayAccountId: '' }))).toMatch(
      /^400 payload.action/,
    )
    expect(await answerTo(signed(newKey(), { action: 'login' }))).toBe(`401 ${AUTH_MESSAGES.invalidCredentials}`)
  })

  test('may name Gleev at sign-up, as Atlas’s always does', async () => {
    const visitor = browser()
    const { key, memberId } = await newMember(visitor)
    await visitor.post('/anonymous-auth')
    const request = signRequest(key, 'Gleev', Date.now() - 30_000, {
      action: 'createAccount',
      email: newEmail(),
      memberId,
    })
    expect((await visitor.post('/account', request)).status).toBe(200)
  })
})

describe('a visitor', () => {
  const visitorOf = async (device: Browser) =>
    gateway.db
      .selectFrom('session')
      .innerJoin('visitor', 'visitor.idHash', 'visitorIdHash')
      .select(['visitor.idHash', 'createdAt'])
      .where('session.idHash', '=', hashOf(sessionIdOf(device)))
      .executeTakeFirstOrThrow()

  test('reads with no session, or a stale one', async () => {
    for (const headers of [
      {},
      { cookie: 'session_id=stale' },
      { cookie: 'session_id=%' },
      { authorization: 'Bearer stale' },
    ])
      expect((await gateway.query('{ memberships(limit: 1) { id } }', {}, headers)).data.memberships).toHaveLength(1)
  })

  test('stays the same by cookie or by id, through to their account', async () => {
    const [device, other] = [browser(), browser()]
    await device.post('/anonymous-auth')
    const { createdAt } = await visitorOf(device)
    const { userId } = (await device.post('/anonymous-auth')).body
    await other.post('/anonymous-auth', { userId })
    expect(await visitorOf(other)).toEqual({ idHash: hashOf(userId), createdAt })
    await signUp(device)
    expect(await visitorOf(device)).toMatchObject({ createdAt })
    expect((await other.post('/anonymous-auth', { userId })).status).toBe(401)
  })

  test('has an interaction counted once in five minutes', async () => {
    const [first, second] = [browser(), browser()]
    const interact = async (device: Browser, entityId = '1') =>
      (await device.post('/register-user-interaction', { type: 'click', entityId })).status
    expect(await interact(first)).toBe(401)
    const { userId } = (await first.post('/anonymous-auth')).body
    await second.post('/anonymous-auth')
    expect([await interact(first), await interact(first), await interact(first, '2'), await interact(second)]).toEqual([
      200, 429, 200, 200,
    ])
    pass(5.1)
    await first.post('/anonymous-auth', { userId })
    expect(await interact(first)).toBe(200)
    const days = await gateway.db.selectFrom('interactionCount').select('count').where('entityId', '=', '1').execute()
    expect(days.reduce((sum, { count }) => sum + count, 0)).toBe(3)
  })
})

describe('a session', () => {
  test('is a cookie that scripts cannot read, and only its hash is stored', async () => {
    const { headers, body } = await browser().post('/anonymous-auth')
    expect(headers.get('set-cookie')).toBe(
      `session_id=${encodeURIComponent(body.sessionId)}; Max-Age=300; Path=/; HttpOnly; SameSite=Strict`,
    )
    const stored = JSON.stringify(await gateway.db.selectFrom('session').selectAll().execute())
    for (const secret of [body.sessionId, body.userId]) {
      expect(stored).not.toContain(secret)
      expect(stored).toContain(hashOf(secret))
    }
  })

  test('keeps one key, which no other session gets, until logout', async () => {
    const [device, other] = [await loggedIn(), await loggedIn()]
    expect((await device.post('/session-artifacts', SESSION_KEY)).status).toBe(200)
    expect((await device.post('/session-artifacts', SESSION_KEY)).status).toBe(409)
    expect((await device.get('/session-artifacts')).body).toEqual(SESSION_KEY)
    expect((await other.get('/session-artifacts')).status).toBe(404)
    expect((await browser().post('/logout', {}, { authorization: `Bearer ${sessionIdOf(device)}` })).status).toBe(200)
    expect((await device.get('/session-artifacts')).status).toBe(401)
    expect((await device.post('/logout')).status).toBe(400)
  })

  test('ends when idle, says so, and can be begun again in place', async () => {
    const device = await loggedIn()
    pass(1.1)
    expect(await device.get('/session-artifacts')).toMatchObject({
      status: 401,
      body: { message: 'The session has ended.' },
    })
    await device.logIn(ann.key)
    expect(await device.account()).toMatchObject({ email: ann.email })
  })

  test('lasts while it is used, up to its maximum age', async () => {
    const device = await loggedIn()
    const alive = []
    for (let step = 0; step < 7; step++) alive.push((pass(0.75), Boolean(await device.account())))
    expect(alive).toEqual([true, true, true, true, true, true, false])
  })

  test('is listed with its device, and ended by its owner alone', async () => {
    const agent = 'Mozilla/5.0 (Android 14; Mobile; rv:130.0) Gecko/130.0 Firefox/130.0'
    const [{ browser: laptop, key }, phone, tablet] = [
      await signUp(browser()),
      browser({ 'user-agent': agent }),
      browser({ 'user-agent': '' }),
    ]
    await phone.logIn(key)
    await tablet.logIn(key)
    const { sessions } = (await phone.get('/sessions')).body
    expect(sessions).toMatchObject([
      { isCurrent: true, browser: 'Firefox', system: 'Android' },
      { isCurrent: false, browser: null },
      { isCurrent: false },
    ])
    const [{ id }] = sessions
    expect(await browser({ authorization: `Bearer ${id}` }).account()).toBeUndefined()
    expect((await (await loggedIn()).post('/end-session', { id })).status).toBe(404)
    expect((await laptop.post('/end-session', { id })).status).toBe(200)
    expect([await phone.account(), await tablet.account()].map(Boolean)).toEqual([false, true])
    await laptop.post('/end-session', { others: true })
    expect([await laptop.account(), await tablet.account()].map(Boolean)).toEqual([true, false])
  })
})

describe('a page', () => {
  test.each(['https://stranger.test', 'https://friend.test.stranger.test', 'http://friend.test', 'null'])(
    'at %s reads public data, but cannot use the cookie',
    async (origin) => {
      const page = browser({ origin, cookie: (await loggedIn()).cookie })
      const { status, headers } = await page.post('/logout')
      expect([status, headers.get('access-control-allow-credentials')]).toEqual([403, null])
      expect(await page.account()).toBeUndefined()
      expect((await page.postJson('/graphql', { query: '{ memberships { id } }' })).body.errors).toBeUndefined()
    },
  )

  test('of the gateway, the app or an allowed origin can', async () => {
    for (const origin of [gateway.url, DEFAULT_SETTINGS.appUrl, 'https://friend.test']) {
      const { status, headers } = await (await loggedIn({ origin })).get('/sessions')
      expect([status, headers.get('access-control-allow-credentials')]).toEqual([200, 'true'])
    }
  })

  test('whose browser withheld the cookie is told why', async () => {
    const { body } = await browser({ origin: 'https://friend.test', 'sec-fetch-site': 'cross-site' }).post('/account')
    expect(body.message).toMatch(/^cookie 'session_id' required.*same domain/)
  })
})

test('forwarding headers count for nothing unless the proxy is trusted', async () => {
  const forwarded = { 'x-forwarded-for': '192.0.2.1', 'x-forwarded-host': 'stranger.test' }
  expect((await browser(forwarded).fetch('/faucet/ip')).body).toBe('127.0.0.1')
  expect((await browser({ ...forwarded, origin: 'https://stranger.test' }).post('/anonymous-auth')).status).toBe(403)
})

const json = (body: string) => ({ method: 'POST', body, headers: { 'content-type': 'application/json' } })

test.each([
  ['an unknown path', '/nothing', {}, 404, 'No such route'],
  ['a wrong method', '/confirm-email', {}, 405, 'GET method not allowed'],
  ['an unknown parameter', '/sessions?all=1', {}, 400, "'all'"],
  ['a missing parameter', '/artifacts?id=1', {}, 400, 'email'],
  ['a control character', '/artifacts?id=%00&email=a%40b.test', {}, 400, 'control characters'],
  ['no body', '/anonymous-auth', { method: 'POST' }, 415, 'JSON body'],
  ['a body of text', '/anonymous-auth', { method: 'POST', body: '{}' }, 415, 'Unsupported Media Type'],
  ['malformed JSON', '/login', json('{"payload":'), 400, 'not valid JSON'],
  ['a null user id', '/anonymous-auth', json('{"userId":null}'), 400, 'userId'],
  ['a body over 64 KiB', '/login', json(`"${'x'.repeat(70_000)}"`), 413, 'too large'],
  ['an empty logout with no cookie', '/logout', json(''), 401, AUTH_MESSAGES.noCookie],
])('%s is answered with the cause', async (_, path, init, status, cause) => {
  expect(await browser().fetch(`/api/v1${path}`, init)).toMatchObject({
    status,
    body: { message: expect.stringContaining(cause) },
  })
})

test('a sweep deletes what has expired, and no account', async () => {
  const { db } = gateway
  const settings = { ...DEFAULT_SETTINGS, ...SETTINGS }
  const size = async (table: 'session' | 'visitor' | 'account' | 'spentRequest') =>
    (await db.selectFrom(table).selectAll().execute()).length
  const [device, accounts] = [await loggedIn(), await size('account')]
  await sweep({ db, settings, sessions: new Sessions(db, settings) })
  expect(await device.account()).toBeDefined()
  expect(await size('visitor')).toBeGreaterThan(accounts)

  pass(181 * 24 * 60)
  await sweep({ db, settings, sessions: new Sessions(db, settings) })
  expect(await Promise.all([size('session'), size('spentRequest'), size('visitor'), size('account')])).toEqual([
    0,
    0,
    accounts,
    accounts,
  ])
})
