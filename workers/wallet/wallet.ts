import type { SignerPayloadJSON } from '@polkadot/types/types'
import { cryptoWaitReady } from '@polkadot/util-crypto'
import { AccountError, nullOn } from '#protocol/account-error.ts'
import { AuthClient } from '#protocol/auth-client.ts'
import type { Handover } from '#protocol/chain/handovers.ts'
import { signUploadClaim } from '#protocol/upload-token.ts'
import { keyOf, stakingKeysOf, type Key } from '#protocol/wallet/key.ts'
import { fetchGenesisHash } from './genesis.ts'
import { createKeeping } from './keeping.ts'
import { confirmPassword, entropyForSignIn } from './passwords.ts'
import { createRecovery } from './recovery.ts'
import { Session } from './session.ts'
import { createSignUp, unfinishedEntropy } from './sign-up.ts'
import { readTransaction, type Transaction } from './transactions.ts'
import type { Wallet, WalletConfig } from './types.ts'
import type { Vault } from './vault.ts'

const keysOf = async (entropy: Uint8Array): Promise<Key[]> => [await keyOf(entropy), ...(await stakingKeysOf(entropy))]

/** Money that moves between the member's own accounts is not given away. */
const beyond = (keys: Key[], handovers: Handover[]): Handover[] =>
  handovers.filter((handover) => handover.kind !== 'payment' || !keys.some(({ address }) => address === handover.to))

export async function createWallet(config: WalletConfig, vault: Vault, send: typeof fetch): Promise<Wallet> {
  if (!('subtle' in crypto)) throw new AccountError('InsecurePage')
  // Where WebAssembly is switched off this fails quietly, and scrypt runs in JavaScript.
  await cryptoWaitReady()
  const api = new AuthClient(config, send)
  const session = new Session(api, vault)
  const signUp = createSignUp(api, vault, session)
  let { genesisHash } = config

  const read = async (payload: SignerPayloadJSON): Promise<Transaction> =>
    readTransaction(payload, (genesisHash ??= await fetchGenesisHash(config.chainUrl)))

  return {
    ...signUp,
    ...createRecovery(api, session),
    ...createKeeping(api, session),

    async signIn(credentials) {
      const entropy = await entropyForSignIn(api, credentials)
      if (!entropy) {
        const isUnfinished = await unfinishedEntropy(vault, credentials.password)
        throw new AccountError(isUnfinished ? 'SignUpUnfinished' : 'WrongCredentials')
      }
      await session.start(entropy)
      const unfinished = await vault.get('sign-up.v1')
      if (unfinished && unfinished.address === (await keyOf(entropy)).address) await signUp.abandonSignUp()
    },

    lock: () => session.lock(),

    stakingAccounts: async () => (await stakingKeysOf(await session.entropy())).map(({ address }) => address),

    async handoversIn(payload) {
      const { handovers } = await read(payload)
      const entropy = handovers.length ? await session.entropy().catch(nullOn('SessionEnded')) : null
      return entropy ? beyond(await keysOf(entropy), handovers) : handovers
    },

    async signTransaction(payload, credentials) {
      const { handovers, signWith } = await read(payload)
      const keys = await keysOf(await (credentials ? confirmPassword(api, credentials) : session.entropy()))
      if (beyond(keys, handovers).length && !credentials) throw new AccountError('WrongPassword')
      const key = keys.find(({ address }) => address === payload.address)
      if (!key) throw new AccountError('SessionEnded')
      return signWith(key)
    },

    signUploadClaim: async (claim) => signUploadClaim(await keyOf(await session.entropy()), claim),
  }
}
