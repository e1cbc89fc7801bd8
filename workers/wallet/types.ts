import type { SignerPayloadJSON } from '@polkadot/types/types'
import type { Address } from '#protocol/address.ts'
import type { Hex } from '#protocol/bytes.ts'

export interface Credentials {
  email: string
  password: string
}

export interface WalletConfig {
  appName: string
  authApi: string
}

/** All that the page can ask of the wallet. No answer and no error holds a secret. */
export interface Wallet {
  /** Makes a key, or takes up the one of a sign-up that was interrupted, and keeps it under the password. */
  beginSignUp: (credentials: Credentials) => Promise<Address>
  /** Registers the account, now that its key controls this membership, and signs in. */
  finishSignUp: (memberId: string) => Promise<void>
  signIn: (credentials: Credentials) => Promise<void>
  signOut: () => Promise<void>
  signTransaction: (payload: SignerPayloadJSON) => Promise<Hex>
}

/** The message of a `WalletError`. The page puts it into words. */
export type WalletProblem =
  | 'WrongCredentials'
  | 'EmailTaken'
  | 'MemberNotIndexed'
  | 'SessionEnded'
  | 'CookiesBlocked'
  | 'TooManyAttempts'
  | 'GatewayUnreachable'
  | 'UnknownCall'
