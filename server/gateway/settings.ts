import { JOY } from '#protocol/joy.ts'

export interface RateLimit {
  requests: number
  minutes: number
}

export interface GiftLimit {
  gifts: number
  hours: number
}

export interface CaptchaSettings {
  siteKey: string
  secret: string
  /** Where the gateway checks a token. */
  verifyUrl: string
  /** Where the sign-up form loads the widget from. */
  scriptUrl: string
}

/** For each caller's address. `overall` counts every request to the auth API, whether or not its route has a limit. */
export const RATE_LIMITS = {
  overall: { requests: 300, minutes: 15 },
  'POST /anonymous-auth': { requests: 10, minutes: 5 },
  'POST /login': { requests: 10, minutes: 5 },
  'GET /artifacts': { requests: 10, minutes: 5 },
  'POST /account': { requests: 10, minutes: 30 },
  'GET /session-artifacts': { requests: 100, minutes: 5 },
  'POST /session-artifacts': { requests: 10, minutes: 5 },
  'POST /request-email-confirmation-token': { requests: 10, minutes: 5 },
  'POST /confirm-email': { requests: 10, minutes: 5 },
  'POST /register-user-interaction': { requests: 30, minutes: 5 },
  'POST /change-account': { requests: 10, minutes: 5 },
  'POST /change-email': { requests: 10, minutes: 30 },
  'GET /account-data': { requests: 10, minutes: 30 },
  'POST /program-nonce': { requests: 30, minutes: 5 },
  'POST /program-login': { requests: 30, minutes: 5 },
  'POST /register': { requests: 30, minutes: 5 },
  visitorReport: { requests: 30, minutes: 60 },
} satisfies Record<string, RateLimit>

export const FAUCET_LIMITS = {
  perIp: { gifts: 1, hours: 48 },
  overall: { gifts: 10, hours: 1 },
} satisfies Record<string, GiftLimit>

export type RateLimits = Record<keyof typeof RATE_LIMITS, RateLimit>
export type FaucetLimits = Record<keyof typeof FAUCET_LIMITS, GiftLimit>

export interface GatewaySettings {
  /** Signed requests must name it, so that one made for another gateway is of no use here. */
  appName: string
  /** Where people open the app, without a final slash. Links in e-mail lead there, and its pages may use a cookie. */
  appUrl: string
  /** Origins besides the app's and the gateway's own whose pages may use a session's cookie. */
  allowedOrigins: string[]
  /** Addresses and ranges of the proxies whose `X-Forwarded-*` headers are believed. */
  trustProxy: string[]
  /** Whether nodes at private and loopback addresses are contacted too. Only for a chain whose operators are trusted. */
  allowPrivateNodes: boolean
  rateLimits: RateLimits | false
  sessionIdleHours: number
  sessionMaxHours: number
  /** How far a signed request's timestamp may be from the gateway's clock, either way. */
  clockToleranceSeconds: number
  /** How long a confirmation link works, and how many an account can be sent in that time. */
  emailTokenHours: number
  emailTokenLimit: number
  /** How often unread notifications are sent by e-mail. */
  notificationMailMinutes: number
  /** Without one, mail is written to the `outbox` folder. */
  smtpUrl?: string
  outbox: string
  mailFrom?: string
  /** What the faucet gives each new member, and how much of it can pay only fees and deposits. */
  faucetCredit: bigint
  faucetLocked: bigint
  faucetLimits: FaucetLimits | false
  /** Whoever sends it skips the faucet's captcha and limits. */
  faucetBypassKey?: string
  captcha?: CaptchaSettings
  /** Takes the place of the generated one. */
  operatorSecret?: string
  /** Where a new installation writes the secret that it generates. */
  operatorSecretFile?: string
}

export const DEFAULT_SETTINGS: GatewaySettings = {
  appName: 'Tributary',
  appUrl: 'http://localhost:3000',
  allowedOrigins: [],
  trustProxy: [],
  allowPrivateNodes: false,
  rateLimits: RATE_LIMITS,
  sessionIdleHours: 14 * 24,
  sessionMaxHours: 30 * 24,
  clockToleranceSeconds: 300,
  emailTokenHours: 24,
  emailTokenLimit: 5,
  notificationMailMinutes: 1,
  outbox: 'data/outbox',
  faucetCredit: 5n * JOY,
  faucetLocked: 5n * JOY,
  faucetLimits: FAUCET_LIMITS,
}
