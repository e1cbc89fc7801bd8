/** A client of a real gateway's auth API and faucet, for tests and conformance checks. */
import { randomBytes } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { signRequest, type AuthAction } from '#protocol/auth.ts'
import { waitForIndex } from '#server/service/graphql.ts'
import { keyFromUri } from '#server/service/keys.ts'

const hex = (bytes: number) => randomBytes(bytes).toString('hex')

export const newKey = () => keyFromUri(`0x${hex(32)}`)
export type Key = ReturnType<typeof newKey>

export const newEmail = () => `${hex(6)}@example.test`

/** The gateway never opens artifacts, so any bytes will do. */
export const newArtifacts = () => ({ id: hex(32), cipherIv: hex(16), encryptedSeed: hex(32) })

const usedTimestamps = new Set<number>()

/** No two requests share a timestamp, which could make the second a replay. */
export function signed(key: Key, action: AuthAction) {
  let timestamp = Date.now()
  while (usedTimestamps.has(timestamp)) timestamp--
  usedTimestamps.add(timestamp)
  return signRequest(key, 'Tributary', timestamp, action)
}

/** One browser: it keeps its cookie, and sends `headers` with every request. */
export class Browser {
  cookie = ''
  readonly gatewayUrl: string
  readonly headers: Record<string, string>

  constructor(gatewayUrl: string, headers: Record<string, string> = {}) {
    this.gatewayUrl = gatewayUrl
    this.headers = headers
  }

  async fetch(path: string, init: { method?: string; body?: string; headers?: Record<string, string> } = {}) {
    const headers = { ...(this.cookie && { cookie: this.cookie }), ...this.headers, ...init.headers }
    const response = await fetch(this.gatewayUrl + path, { ...init, headers })
    this.cookie = response.headers.getSetCookie()[0]?.split(';')[0] ?? this.cookie
    const text = await response.text()
    const isJson = text && response.headers.get('content-type')?.includes('json')
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text }
  }

  postJson(path: string, body: unknown, headers = {}) {
    return this.fetch(path, {
      method: 'POST',
      body: JSON.stringify(body),
      headers: { 'content-type': 'application/json', ...headers },
    })
  }

  /** These two take a path of the auth API. */
  get(path: string, query?: Record<string, string>) {
    return this.fetch(`/api/v1${path}${query ? `?${new URLSearchParams(query)}` : ''}`)
  }

  post(path: string, body: unknown = {}, headers = {}) {
    return this.postJson(`/api/v1${path}`, body, headers)
  }

  logIn(key: Key) {
    return this.post('/login', signed(key, { action: 'login' }))
  }

  /** Asks the faucet for a membership, for a new key and handle unless `fields` names them. */
  askFaucet(fields = {}, headers = {}) {
    return this.postJson('/faucet/register', { account: newKey().address, handle: hex(6), ...fields }, headers)
  }

  /** The signed-in account, or undefined. */
  async account() {
    const query = '{ accountData { id email isEmailConfirmed joystreamAccount membershipId } }'
    return (await this.postJson('/graphql', { query })).body.data?.accountData
  }
}

async function succeeding(asking: ReturnType<Browser['fetch']>) {
  const { status, body } = await asking
  if (status !== 200) throw new Error(`The gateway answered ${status}: ${JSON.stringify(body)}`)
  return body
}

/** A membership that the gateway has indexed, with no account yet. */
export async function newMember(browser: Browser) {
  const key = newKey()
  const { memberId, block } = await succeeding(browser.askFaucet({ account: key.address }))
  await waitForIndex(`${browser.gatewayUrl}/graphql`, block)
  return { key, memberId: String(memberId) }
}

/** A new member with an account, logged in on this browser. */
export async function signUp(browser: Browser, { email = newEmail(), artifacts = newArtifacts() } = {}) {
  const { key, memberId } = await newMember(browser)
  await succeeding(browser.post('/anonymous-auth'))
  const request = signed(key, { action: 'createAccount', email, memberId, encryptionArtifacts: artifacts })
  await succeeding(browser.post('/account', request))
  const gatewayAccountId: string = (await succeeding(browser.logIn(key))).accountId
  return { browser, key, memberId, email, artifacts, gatewayAccountId }
}

/** The text of each letter in an outbox to this address, the oldest first. */
export const lettersTo = (outbox: string, email: string) =>
  readdirSync(outbox)
    .filter((name) => name.endsWith('.txt'))
    .sort()
    .map((name) => readFileSync(join(outbox, name), 'utf8'))
    .filter((text) => text.startsWith(`To: ${email}\n`))

export const tokenIn = (letter: string) =>
  new URL(/^http\S+\/confirm-email\?\S+$/m.exec(letter)![0]).searchParams.get('token')!
