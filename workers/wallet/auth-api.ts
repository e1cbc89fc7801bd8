import { AUTH_MESSAGES, signRequest, type AuthAction, type SignedRequest } from '#protocol/auth.ts'
import type { Key } from '#protocol/wallet/key.ts'
import { WalletError } from './errors.ts'
import type { WalletConfig, WalletProblem } from './types.ts'

const TIMEOUT_MS = 30_000
/** The gateway allows no timestamp from its future, and its `Date` header is exact only to the second. */
const CLOCK_MARGIN_MS = 5000

const PROBLEMS: [beginning: string, WalletProblem][] = [
  [AUTH_MESSAGES.invalidCredentials, 'WrongCredentials'],
  [AUTH_MESSAGES.emailTaken, 'EmailTaken'],
  [AUTH_MESSAGES.memberNotFound, 'MemberNotIndexed'],
  [AUTH_MESSAGES.noCookie, 'CookiesBlocked'],
]

export class AuthApi {
  readonly #config: WalletConfig
  /** How far the gateway's clock is ahead of this device's. */
  #clockOffset = 0

  constructor(config: WalletConfig) {
    this.#config = config
  }

  /** Null if there is no such thing, or no session to ask with. */
  async get<T>(path: string): Promise<T | null> {
    const response = await this.#fetch(path, {})
    return [401, 404].includes(response.status) ? null : ((await answerOf(response)) as T)
  }

  async post(path: string, body: object = {}): Promise<void> {
    await answerOf(
      await this.#fetch(path, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify(body),
      }),
    )
  }

  /** Signs with the gateway's time, as its last answer gave it, so that a wrong device clock does no harm. */
  sign(key: Key, action: AuthAction): SignedRequest {
    return signRequest(key, this.#config.appName, Date.now() + this.#clockOffset - CLOCK_MARGIN_MS, action)
  }

  async #fetch(path: string, init: RequestInit): Promise<Response> {
    const response = await fetch(this.#config.authApi + path, {
      ...init,
      credentials: 'include',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((cause: unknown) => {
      throw new WalletError('GatewayUnreachable', { cause })
    })
    this.#clockOffset = Date.parse(response.headers.get('date') ?? '') - Date.now() || 0
    return response
  }
}

async function answerOf(response: Response): Promise<unknown> {
  if (response.status === 429) throw new WalletError('TooManyAttempts')
  if (response.status >= 500) throw new WalletError('GatewayUnreachable')
  const body = (await response.json()) as { message?: string }
  if (response.ok) return body
  const known = PROBLEMS.find(([beginning]) => body.message?.startsWith(beginning))
  throw known ? new WalletError(known[1]) : new Error(body.message ?? `The gateway answered ${response.status}`)
}
