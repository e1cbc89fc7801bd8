/** The requests of the auth API and the faucet, as Orion and Atlas have them. */
import type { Address } from './address.ts'
import { toHex, type Hex } from './bytes.ts'

/** A wallet's entropy under its owner's password. All three are hex without `0x`. */
export interface EncryptionArtifacts {
  id: string
  cipherIv: string
  encryptedSeed: string
}

/** The key that keeps a wallet open in one browser for one session. Hex without `0x`. */
export interface SessionArtifacts {
  cipherKey: string
  cipherIv: string
}

export type AuthAction =
  | { action: 'login' }
  | { action: 'createAccount'; email: string; memberId: string; encryptionArtifacts?: EncryptionArtifacts }
  /** Signed by the key that the account is to have. Without `newArtifacts` it has no password afterwards. */
  | { action: 'changeAccount'; gatewayAccountId: string; newArtifacts?: EncryptionArtifacts }
  /** These two are Tributary's own. A password's key depends on the e-mail, so its artifacts change with it. */
  | { action: 'changeEmail'; gatewayAccountId: string; email: string; newArtifacts?: EncryptionArtifacts }
  | { action: 'deleteAccount'; gatewayAccountId: string }
  /** Ours too. It needs no account, and gets a bearer token. */
  | { action: 'programLogin'; nonce: string }

/** A row of `GET /sessions`. Times are ISO 8601. */
export interface SessionSummary {
  /** Names the session to `/end-session`, and cannot sign anyone in. */
  id: string
  isCurrent: boolean
  browser: string | null
  system: string | null
  startedAt: string
  lastUsedAt: string
}

export type AuthPayload = AuthAction & { joystreamAccountId: Address; gatewayName: string; timestamp: number }

export interface SignedRequest {
  payload: AuthPayload
  signature: Hex
}

/** What is signed is the payload's JSON, with its keys in the order in which they are sent. */
export const bytesToSign = (payload: object): Uint8Array => new TextEncoder().encode(JSON.stringify(payload))

export const authPayload = (
  address: Address,
  gatewayName: string,
  timestamp: number,
  action: AuthAction,
): AuthPayload => ({ joystreamAccountId: address, gatewayName, timestamp, ...action })

export const signRequest = (
  key: { address: Address; sign: (bytes: Uint8Array) => Uint8Array },
  gatewayName: string,
  timestamp: number,
  action: AuthAction,
): SignedRequest => {
  const payload = authPayload(key.address, gatewayName, timestamp, action)
  return { payload, signature: toHex(key.sign(bytesToSign(payload))) }
}

/** Phones capitalise the first letter and add a space, so new accounts use this spelling. */
export const normaliseEmail = (email: string): string => email.trim().toLowerCase()

export const EMAIL_PATTERN = /^\S+@\S+\.\S+$/

/** Clients match on these words. */
export const AUTH_MESSAGES = {
  invalidCredentials: 'Invalid credentials',
  accountBlocked: 'This account has been blocked by the gateway’s operator.',
  invalidSignature: 'Payload signature is invalid.',
  emailTaken: 'Account with the provided e-mail address already exists.',
  memberTaken: 'Account with the provided member id already exists.',
  addressTaken: 'Account with the provided joystream account address already exists.',
  emailConfirmed: 'Email already confirmed',
  tokenNotFound: 'Token not found',
  memberNotFound: 'Membership not found by id',
  noCookie: "cookie 'session_id' required",
}

export const MAX_HANDLE_LENGTH = 100
