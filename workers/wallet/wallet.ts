import type { SignerPayloadJSON } from '@polkadot/types/types'
import { cryptoWaitReady } from '@polkadot/util-crypto'
import { AccountError } from '#protocol/account-error.ts'
import { AuthClient } from '#protocol/auth-client.ts'
import { keyOf } from '#protocol/wallet/key.ts'
import { fetchGenesisHash } from './genesis.ts'
import { createKeeping } from './keeping.ts'
import { confirmPassword, entropyForSignIn } from './passwords.ts'
import { createRecovery } from './recovery.ts'
import { Session } from './session.ts'
import { createSignUp, unfinishedEntropy } from './sign-up.ts'
import { readTransaction, type Transaction } from './transactions.ts'
import type { Wallet, WalletConfig } from './types.ts'
import type { Vault } from './vault.ts'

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

    handoversIn: async (payload) => (await read(payload)).handovers,

    async signTransaction(payload, credentials) {
      const { handovers, signWith } = await read(payload)
      if (handovers.length && !credentials) throw new AccountError('WrongPassword')
      const key = await keyOf(await (credentials ? confirmPassword(api, credentials) : session.entropy()))
      if (key.address !== payload.address) throw new AccountError('SessionEnded')
      return signWith(key)
    },
  }
}
