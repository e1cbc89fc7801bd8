/** Wallets that are browser extensions. This module holds blockchain code, so import it only with `import()`. */
import { web3Accounts, web3Enable, web3FromSource } from '@polkadot/extension-dapp'
import type { Signer, SignerPayloadJSON } from '@polkadot/types/types'
import { SS58_PREFIX, type Address } from '#protocol/address.ts'
import type { RequestSigner } from '#protocol/auth-client.ts'
import { fromHex, toHex, type Hex } from '#protocol/bytes.ts'
import { t } from '#ui/text.ts'
import { authApi } from './auth-api.ts'
import { config } from './config.ts'
import { AppError, CancelledError } from './errors.ts'

export interface ExtensionKey {
  extension: string
  address: Address
}

export interface ExtensionAccount extends ExtensionKey {
  name: string
  /** Gateways take only sr25519 signatures. */
  canSignIn: boolean
}

/** Asks each extension for access, if it has not given it yet. */
export async function extensionAccounts(): Promise<ExtensionAccount[]> {
  if (!(await web3Enable(config.appName)).length)
    throw new AppError(
      'NoExtension',
      t`No wallet extension answered. Install one, such as polkadot.js, Talisman or SubWallet, and let it connect to this site.`,
    )
  const accounts = await web3Accounts({ ss58Format: SS58_PREFIX, genesisHash: config.genesisHash })
  return accounts.map(({ address, meta, type = 'sr25519' }) => ({
    extension: meta.source,
    address,
    name: meta.name ?? '',
    canSignIn: type === 'sr25519',
  }))
}

async function signatureFrom(
  extension: string,
  ask: (signer: Signer) => Promise<{ signature: Hex }> | undefined,
): Promise<Hex> {
  await web3Enable(config.appName)
  const { signer } = await web3FromSource(extension).catch((cause: unknown) => {
    throw new AppError('NoExtension', t`Your wallet extension (${extension}) does not answer. Is it switched on?`, {
      cause,
    })
  })
  const answer = await ask(signer)?.catch((cause: unknown) => {
    const reason = cause instanceof Error ? cause.message : String(cause)
    if (/cancel|reject|denied/i.test(reason)) throw new CancelledError()
    throw new AppError('ExtensionFailed', t`Your wallet extension did not sign this: ${reason}`, { cause })
  })
  if (!answer) throw new AppError('ExtensionFailed', t`This wallet extension cannot sign that kind of request.`)
  return answer.signature
}

export const signWithExtension = (extension: string, payload: SignerPayloadJSON): Promise<Hex> =>
  signatureFrom(extension, (signer) => signer.signPayload?.(payload))

/** Some extensions put a type byte before the signature, which Orion refuses. */
export const requestSigner = ({ extension, address }: ExtensionKey): RequestSigner => ({
  address,
  sign: async (message) =>
    fromHex(
      await signatureFrom(extension, (signer) => signer.signRaw?.({ address, data: toHex(message), type: 'bytes' })),
    ).slice(-64),
})

export async function logInWithExtension(key: ExtensionKey): Promise<void> {
  await authApi().logIn(requestSigner(key))
  await authApi().ensureCookie()
}
