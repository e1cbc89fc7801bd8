/** A wallet extension as a page sees one. Its keys stay in the test's process, and sign as polkadot.js's do. */
import type { Page } from '@playwright/test'
import type { KeyringPair } from '@polkadot/keyring/types'
import { TypeRegistry } from '@polkadot/types'
import { u8aToHex, u8aWrapBytes } from '@polkadot/util'
import { encodeAddress } from '@polkadot/util-crypto'

/** It shows from the next page load on. Set `refuses` to play an owner who rejects each request. */
export async function installExtension(page: Page, keys: Record<string, KeyringPair>) {
  const extension = { refuses: false, transactions: 0 }

  await page.exposeFunction('signInExtension', (request) => {
    if (extension.refuses) throw new Error('Cancelled')
    const key = Object.values(keys).find(({ address }) => address === request.address)
    if (request.type === 'bytes') return { id: 1, signature: u8aToHex(key.sign(u8aWrapBytes(request.data))) }
    extension.transactions++
    const registry = new TypeRegistry()
    registry.setSignedExtensions(request.signedExtensions)
    return { id: 1, ...registry.createType('ExtrinsicPayload', request, { version: request.version }).sign(key) }
  })

  const accounts = Object.entries(keys).map(([name, key]) => ({
    name,
    address: encodeAddress(key.publicKey),
    type: key.type,
  }))
  await page.addInitScript((accounts) => {
    const sign = (request) => window.signInExtension(request)
    const enable = async () => ({
      accounts: { get: async () => accounts },
      signer: { signRaw: sign, signPayload: sign },
    })
    window.injectedWeb3 = { 'test-wallet': { version: '1.0.0', enable } }
  }, accounts)
  return extension
}
