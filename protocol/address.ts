import { decodeAddress, encodeAddress } from '@polkadot/util-crypto'

export const SS58_PREFIX = 126

/** An account in SS58 form with Joystream's prefix. One account has one spelling, so addresses compare with `===`. */
export type Address = string

export const toAddress = (publicKey: Uint8Array): Address => encodeAddress(publicKey, SS58_PREFIX)

export const toPublicKey = (address: Address): Uint8Array => decodeAddress(address)

/** The Joystream spelling of an account written with any prefix, or null if the text names no account. */
export function parseAddress(text: string): Address | null {
  try {
    const publicKey = decodeAddress(text)
    return publicKey.length === 32 ? toAddress(publicKey) : null
  } catch {
    return null
  }
}
