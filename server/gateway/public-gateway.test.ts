/** A gateway as it runs in public: behind a proxy, with limits, a captcha and a mail server. */
import { randomUUID } from 'node:crypto'
import { text } from 'node:stream/consumers'
import { beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { call } from '#protocol/chain/call.ts'
import { transferable } from '#protocol/chain/funds.ts'
import { JOY } from '#protocol/joy.ts'
import { MembershipMetadata } from '#protocol/metadata/members.ts'
import { keyFromUri } from '#server/service/keys.ts'
import { Browser, newArtifacts, newKey, signed, signUp, tokenIn } from '#server/testing/accounts.ts'
import { startMailServer } from '#server/testing/mail-server.ts'
import { serve, startChain, startGateway, type TestChain, type TestGateway } from '#server/testing/services.ts'
import { RATE_LIMITS } from './settings.ts'
import { hoursAgo } from './time.ts'

const BYPASS = { authorization: 'Bearer a-long-bypass-key' }

let chain: TestChain
let gateway: TestGateway
let mail: Awaited<ReturnType<typeof startMailServer>>

const solved = new Set<string>()

/** Accepts each solved token once, and breaks down on the token `outage`. */
const startCaptchaService = () =>
  serve({
    close: async () => {},
    async handle(request, response) {
      const { secret, sitekey, response: token } = Object.fromEntries(new URLSearchParams(await text(request)))
      if (token === 'outage') return response.writeHead(502).end('Bad gateway')
      const success = secret === 'secret' && sitekey === 'site' && solved.delete(token)
      response.end(JSON.stringify(success ? { success } : { success, 'error-codes': ['invalid-input-response'] }))
    },
  })

function solve() {
  const captchaToken = randomUUID()
  solved.add(captchaToken)
  return { captchaToken }
}

let callers = 0
/** The test plays the proxy. These addresses only ever stand in its header. */
const from = (ip = `192.0.2.${++callers}`, headers = {}) =>
  new Browser(gateway.url, { 'x-forwarded-for': ip, ...headers })

beforeAll(async () => {
  chain = await startChain()
  mail = await startMailServer()
  const captchaUrl = await startCaptchaService()
  gateway = await startGateway(chain, {
    trustProxy: ['127.0.0.1'],
    rateLimits: {
      ...RATE_LIMITS,
      overall: { requests: 12, minutes: 15 },
      'GET /artifacts': { requests: 2, minutes: 5 },
      'POST /register': { requests: 6, minutes: 5 },
    },
    faucetLimits: { perIp: { gifts: 1, hours: 48 }, overall: { gifts: 3, hours: 1 } },
    faucetCredit: 7n * JOY,
    faucetBypassKey: BYPASS.authorization.split(' ')[1],
    captcha: { siteKey: 'site', secret: 'secret', verifyUrl: captchaUrl, scriptUrl: captchaUrl },
    smtpUrl: mail.url,
  })
})
beforeEach(() => gateway.db.deleteFrom('faucetGift').execute())

describe('rate limits', () => {
  const lookUp = (caller: Browser) => caller.get('/artifacts', { id: '1', email: 'a@example.test' })

  async function statusesOf(...ips: string[]) {
    const statuses = []
    for (const ip of ips) statuses.push((await lookUp(from(ip))).status)
    return statuses
  }

  test('a route’s limit is answered in plain text, with when to come back', async () => {
    const caller = from()
    expect((await lookUp(caller)).headers.get('ratelimit-remaining')).toBe('1')
    await caller.fetch('/api/v1/artifacts?id=1&email=a%40example.test', { method: 'HEAD' })
    const { status, body, headers } = await lookUp(caller)
    expect([status, body]).toEqual([429, expect.stringMatching(/^Too many requests/)])
    expect(headers.get('ratelimit-limit')).toBe('2')
    expect(Number(headers.get('retry-after'))).toBeGreaterThan(0)
    expect((await caller.post('/anonymous-auth')).status).toBe(200)
    expect((await lookUp(from())).status).toBe(404)
  })

  test('the overall limit counts every route, and leaves public reading alone', async () => {
    const caller = from()
    for (let i = 0; i < 6; i++) await Promise.all([caller.post('/anonymous-auth'), caller.get('/nothing')])
    expect((await caller.post('/logout')).status).toBe(429)
    expect((await caller.postJson('/graphql', { query: '{ squidStatus { height } }' })).status).toBe(200)
  })

  test('the caller is whom the proxy saw, whatever they claim or however it is written', async () => {
    expect(await statusesOf('203.0.113.1, 198.51.100.1', '203.0.113.2, 198.51.100.1', '198.51.100.1')).toEqual([
      404, 404, 429,
    ])
    expect(await statusesOf('198.51.100.2:4000', '::ffff:198.51.100.2', '198.51.100.2')).toEqual([404, 404, 429])
    expect(await statusesOf('2001:db8::1', '[2001:db8::2]:4000', '2001:db8::3', '2001:db8:1::1')).toEqual([
      404, 404, 429, 404,
    ])
    expect((await from('203.0.113.1, 198.51.100.3').fetch('/faucet/ip')).body).toBe('198.51.100.3')
  })
})

test('behind HTTPS the cookie is secure, and the session survives a new address and browser version', async () => {
  const site = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'tube.test', origin: 'https://tube.test' }
  const { key, email } = await signUp(from(undefined, BYPASS))
  const phone = from(undefined, site)
  expect((await phone.logIn(key)).headers.get('set-cookie')).toContain('; Secure')
  expect(await from(undefined, { ...site, cookie: phone.cookie, 'user-agent': 'Newer' }).account()).toMatchObject({
    email,
  })
  expect((await phone.post('/logout', {}, { origin: 'http://tube.test' })).status).toBe(403)
})

describe('mail', () => {
  test('a link that arrives by SMTP confirms the address', async () => {
    const { email } = await signUp(from(undefined, BYPASS))
    await from().post('/request-email-confirmation-token', { email })
    const { to, body } = mail.received.at(-1)!
    expect(to).toEqual([email])
    expect((await from().post('/confirm-email', { token: tokenIn(body) })).status).toBe(200)
  })

  test('a link that the server refuses is reported, and not counted', async () => {
    const { browser, key, gatewayAccountId } = await signUp(from(undefined, BYPASS))
    const email = 'refused@example.test'
    const request = signed(key, { action: 'changeEmail', gatewayAccountId, email, newArtifacts: newArtifacts() })
    expect((await from().post('/change-email', request, { cookie: browser.cookie })).body).toEqual({
      success: true,
      isLinkSent: false,
    })
    for (let i = 0; i < 6; i++)
      expect((await from().post('/request-email-confirmation-token', { email })).status).toBe(503)
  })
})

describe('the faucet', () => {
  async function outcomeOf(asking: ReturnType<Browser['askFaucet']>) {
    const { status, body } = await asking
    return status === 200 ? 'given' : `${status} ${body.error}`
  }

  test('gives a membership with its profile and partly locked funds', async () => {
    const account = newKey().address
    const profile = {
      name: 'Zoë',
      about: 'Hello',
      avatar: 'https://a.test/z.png',
      externalResources: [{ type: 'GITHUB', value: 'zoe' }],
    }
    const { body } = await from().askFaucet({ ...solve(), account, handle: 'zoë', ...profile })
    expect(body).toEqual({
      memberId: expect.any(Number),
      block: expect.any(Number),
      blockHash: expect.stringMatching(/^0x/),
    })
    const { data } = await chain.read('system.account', account)
    expect([data.free, transferable(data)]).toEqual([7n * JOY, 2n * JOY])
    const { block } = await chain.api.rpc.chain.getBlock(body.blockHash)
    const metadata = {
      name: 'Zoë',
      about: 'Hello',
      avatarUri: profile.avatar,
      externalResources: [{ type: 12, value: 'zoe' }],
    }
    expect(block.toHex()).toContain(MembershipMetadata.encode(metadata).slice(2))
  })

  test('names each refusal, and none uses up the caller’s gift', async () => {
    await from().askFaucet({ handle: 'taken' }, BYPASS)
    const caller = from()
    const refusals = {
      InvalidAddress: { account: 'nobody' },
      OnlyNewAccountsCanBeUsedForScreenedMembers: { account: keyFromUri('//Bob').address },
      HandleTooLong: { handle: 'x'.repeat(101) },
      HandleTooShort: { handle: '' },
      HandleAlreadyRegistered: { handle: 'taken' },
    }
    for (const [name, fields] of Object.entries(refusals))
      expect(await outcomeOf(caller.askFaucet({ ...solve(), ...fields }))).toBe(`400 ${name}`)
    expect(await outcomeOf(caller.askFaucet(solve()))).toBe('given')
    expect((await from().askFaucet({ name: 7 })).body).toEqual({
      error: 'InvalidRequest',
      reason: expect.stringMatching(/^name: /),
    })
  })

  test('wants a captcha solved, once for each request', async () => {
    const token = solve()
    expect(await outcomeOf(from().askFaucet())).toBe('400 MissingCaptchaToken')
    expect(await outcomeOf(from().askFaucet(token))).toBe('given')
    expect((await from().askFaucet(token)).body).toEqual({
      error: 'InvalidCaptchaToken',
      errorCodes: ['invalid-input-response'],
    })
    expect(await outcomeOf(from().askFaucet({ captchaToken: 'outage' }))).toBe('503 CaptchaUnavailable')
  })

  test('limits gifts for each caller and in all, also when asked at once', async () => {
    const caller = from()
    const twice = await Promise.all([outcomeOf(caller.askFaucet(solve())), outcomeOf(caller.askFaucet(solve()))])
    expect(twice.sort()).toEqual(['429 TooManyRequestsPerIp', 'given'])
    expect((await caller.fetch('/faucet/status')).body).toMatchObject({
      isSynced: true,
      hasEnoughFunds: true,
      limit: 2,
    })
    const crowd = await Promise.all([from(), from(), from()].map((other) => outcomeOf(other.askFaucet(solve()))))
    expect(crowd.sort()).toEqual(['429 TooManyRequests', 'given', 'given'])
    expect(await outcomeOf(caller.askFaucet({}, BYPASS))).toBe('given')

    await gateway.db
      .updateTable('faucetGift')
      .set({ givenAt: hoursAgo(2) })
      .execute()
    expect(await outcomeOf(from().askFaucet(solve()))).toBe('given')
    expect(await outcomeOf(caller.askFaucet(solve()))).toBe('429 TooManyRequestsPerIp')
  })

  test('limits requests before they reach the captcha service', async () => {
    const [caller, token] = [from(), solve()]
    for (let i = 0; i < 6; i++) await caller.askFaucet()
    expect(await outcomeOf(caller.askFaucet(token))).toBe('429 TooManyRequests')
    expect(solved).toContain(token.captchaToken)
  })

  test('shuts out a caller who has sent three wrong bypass keys', async () => {
    const caller = from()
    for (let i = 0; i < 3; i++)
      expect(await outcomeOf(caller.askFaucet({}, { authorization: 'Bearer wrong' }))).toBe('403 Unauthorized')
    expect(await outcomeOf(caller.askFaucet({}, BYPASS))).toBe('403 Unauthorized')
    expect(await outcomeOf(from().askFaucet({}, BYPASS))).toBe('given')
  })

  test('says when it has run dry', async () => {
    const faucet = keyFromUri('//Ferdie')
    const { data } = await chain.read('system.account', faucet.address)
    await chain.send(call('balances.transfer', { dest: newKey().address, value: data.free - 2n * JOY }), faucet)
    expect(await outcomeOf(from().askFaucet(solve()))).toBe('500 FaucetExhausted')
    expect(await from().fetch('/faucet/status')).toMatchObject({ status: 503, body: { hasEnoughFunds: false } })
  })
})
