import { JOY } from '#protocol/joy.ts'

export interface GatewaySettings {
  /** Signed requests must name it, so that one made for another gateway is of no use here. */
  appName: string
  /** Origins besides the gateway's own whose pages may use a session's cookie. */
  allowedOrigins: string[]
  /** Off only where every caller is the same person, on loopback. */
  rateLimits: boolean
  sessionIdleHours: number
  sessionMaxHours: number
  /** What the faucet gives each new member, and how much of it can pay only fees and deposits. */
  faucetCredit: bigint
  faucetLocked: bigint
}

export const DEFAULT_SETTINGS: GatewaySettings = {
  appName: 'Tributary',
  allowedOrigins: [],
  rateLimits: true,
  sessionIdleHours: 14 * 24,
  sessionMaxHours: 30 * 24,
  faucetCredit: 5n * JOY,
  faucetLocked: 5n * JOY,
}
