/** A client of the auth API, for the wallet worker and for the page. Each brings its own `fetch`. */
import { AccountError, type AccountProblem } from './account-error.ts'
import type { Address } from './address.ts'
import { AUTH_MESSAGES, authPayload, bytesToSign, type AuthAction, type SignedRequest } from './auth.ts'
import { toHex } from './bytes.ts'

export interface AuthSettings {
  appName: string
  authApi: string
  /** Asked for the time if the gateway is on another origin and hides its `Date` header, as Orion does. */
  clockUrl?: string
}

export interface RequestSigner {
  address: Address
  sign: (message: Uint8Array) => Uint8Array | Promise<Uint8Array>
}

const TIMEOUT_MS = 30_000
/** Orion allows no timestamp from its future, and a `Date` header is exact only to the second. */
const CLOCK_MARGIN_MS = 10_000

const PROBLEMS: [beginning: string, AccountProblem][] = [
  [AUTH_MESSAGES.invalidCredentials, 'NoAccount'],
  [AUTH_MESSAGES.accountBlocked, 'AccountBlocked'],
  [AUTH_MESSAGES.emailTaken, 'EmailTaken'],
  [AUTH_MESSAGES.memberTaken, 'MemberTaken'],
  [AUTH_MESSAGES.addressTaken, 'AddressTaken'],
  [AUTH_MESSAGES.memberNotFound, 'MemberNotIndexed'],
  [AUTH_MESSAGES.emailConfirmed, 'EmailConfirmed'],
  [AUTH_MESSAGES.tokenNotFound, 'LinkExpired'],
]

async function answerOf<T>(response: Response): Promise<T> {
  const { ok, status, url } = response
  if (status === 429) throw new AccountError('TooManyAttempts')
  const body = (await response.json().catch(() => null)) as { message?: string } | null
  if (ok && body) return body as T
  const known = PROBLEMS.find(([beginning]) => body?.message?.startsWith(beginning))
  if (known) throw new AccountError(known[1])
  if (status === 401) throw new AccountError('SessionEnded')
  if (status === 409 && url.endsWith('/session-artifacts')) throw new AccountError('SessionInUse')
  if (status === 500 || !body?.message) throw new AccountError('GatewayUnreachable')
  throw new Error(body.message)
}

export class AuthClient {
  readonly #settings: AuthSettings
  readonly #fetch: typeof fetch
  /** How far the gateway's clock is ahead of this device's, once an answer has told. */
  #clockOffset: number | null = null

  constructor(settings: AuthSettings, send: typeof fetch) {
    this.#settings = settings
    this.#fetch = (url, init) => send(url, { ...init, signal: AbortSignal.timeout(TIMEOUT_MS) })
  }

  async get<T>(path: string): Promise<T> {
    return answerOf(await this.#request(path))
  }

  /** Null if there is no such thing. */
  async find<T>(path: string): Promise<T | null> {
    const response = await this.#request(path)
    return response.status === 404 ? null : answerOf(response)
  }

  async post<T = unknown>(path: string, body: object = {}): Promise<T> {
    const headers = { 'content-type': 'application/json' }
    return answerOf(await this.#request(path, { method: 'POST', headers, body: JSON.stringify(body) }))
  }

  /** Signs with the gateway's time, so that a wrong device clock does no harm. */
  async sign(signer: RequestSigner, action: AuthAction): Promise<SignedRequest> {
    const { appName, clockUrl } = this.#settings
    if (this.#clockOffset === null) await this.#request('/session-artifacts')
    if (this.#clockOffset === null && clockUrl)
      this.#readClock(await this.#fetch(clockUrl, { method: 'HEAD', cache: 'no-store' }))
    const payload = authPayload(
      signer.address,
      appName,
      Date.now() + (this.#clockOffset ?? 0) - CLOCK_MARGIN_MS,
      action,
    )
    return { payload, signature: toHex(await signer.sign(bytesToSign(payload))) }
  }

  /** Starts a session, and returns the id of its account. */
  async logIn(signer: RequestSigner): Promise<string> {
    const request = await this.sign(signer, { action: 'login' })
    return (await this.post<{ accountId: string }>('/login', request)).accountId
  }

  /** Starts the visitor's session in which an account can be created. What they did before stays theirs. */
  async visit(): Promise<void> {
    await this.post('/anonymous-auth')
    await this.ensureCookie()
  }

  /** Call it after the gateway has set its cookie. */
  async ensureCookie(): Promise<void> {
    const answer = await (await this.#request('/session-artifacts')).text()
    if (answer.includes(AUTH_MESSAGES.noCookie)) throw new AccountError('CookiesBlocked')
  }

  async #request(path: string, init?: RequestInit): Promise<Response> {
    const response = await this.#fetch(this.#settings.authApi + path, { ...init, credentials: 'include' }).catch(
      (cause: unknown) => {
        throw new AccountError('GatewayUnreachable', { cause })
      },
    )
    this.#readClock(response)
    return response
  }

  #readClock({ headers }: Response): void {
    const time = Date.parse(headers.get('date') ?? '')
    // Whole seconds, so that the device's milliseconds keep two requests of one second from being the same.
    if (time) this.#clockOffset = Math.floor((time - Date.now()) / 1000) * 1000
  }
}
