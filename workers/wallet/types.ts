import type { SignerPayloadJSON } from '@polkadot/types/types'
import type { Address } from '#protocol/address.ts'
import type { AuthSettings } from '#protocol/auth-client.ts'
import type { Hex } from '#protocol/bytes.ts'
import type { Handover } from '#protocol/chain/handovers.ts'
import type { TokenRequest, UploadClaim } from '#protocol/upload-token.ts'
import type { PhraseFault } from '#protocol/wallet/phrase.ts'

export type { PhraseFault }

export interface Credentials {
  email: string
  password: string
}

export interface WalletConfig extends AuthSettings {
  chainUrl: string
  /** Without it, the wallet asks the node at `chainUrl`. */
  genesisHash?: Hex
}

/** Each step can be repeated, also after a reload, and gives the same key. */
export interface SignUp {
  unfinishedSignUp: () => Promise<{ email: string; handle: string } | null>
  /** Makes a key, or takes up that of an unfinished sign-up, and keeps it under the password. */
  beginSignUp: (credentials: Credentials, handle: string) => Promise<Address>
  /** Registers the account, now that its key controls this membership, and signs in. */
  finishSignUp: (memberId: string) => Promise<void>
  abandonSignUp: () => Promise<void>
}

export interface Recovery {
  checkPhrase: (words: string[]) => Promise<PhraseFault | null>
  /** If the key has an account, this leaves a session open in which the page can ask which. */
  beginRecovery: (
    source: { words: string[] } | { file: Uint8Array; password: string },
  ) => Promise<{ address: Address; hasAccount: boolean }>
  /** Sets the password and signs in. A key without an account gets one, for this membership. */
  finishRecovery: (credentials: Credentials, memberId: string) => Promise<void>
}

/** Each takes the current password, however recently it was given. */
export interface Keeping {
  revealPhrase: (credentials: Credentials) => Promise<string[]>
  /** The text of a backup file, encrypted under `filePassword`. */
  exportBackup: (credentials: Credentials, filePassword: string, name: string) => Promise<string>
  changePassword: (credentials: Credentials, accountId: string, newPassword: string) => Promise<void>
  changeEmail: (credentials: Credentials, accountId: string, newEmail: string) => Promise<void>
  deleteAccount: (credentials: Credentials, accountId: string) => Promise<void>
}

/** All that the page can ask of the wallet. No error holds a secret, and no answer but that of `revealPhrase`. */
export interface Wallet extends SignUp, Recovery, Keeping {
  signIn: (credentials: Credentials) => Promise<void>
  /** Removes the key from this browser. */
  lock: () => Promise<void>
  /** The member's extra accounts for stakes. The wallet signs for them too. */
  stakingAccounts: () => Promise<Address[]>
  /** What the transaction gives away. If it gives anything, signing it takes the password. */
  handoversIn: (payload: SignerPayloadJSON) => Promise<Handover[]>
  signTransaction: (payload: SignerPayloadJSON, credentials?: Credentials) => Promise<Hex>
  /** For a storage node's upload token. It can get a paid file uploaded, and nothing else. */
  signUploadClaim: (claim: UploadClaim) => Promise<TokenRequest>
}
