/** Recovery phrases: BIP-39 in English, of 12 to 24 words. */
import { entropyToMnemonic, mnemonicToEntropy } from '@polkadot/util-crypto/mnemonic/bip39'
import WORDS from '@polkadot/util-crypto/mnemonic/wordlists/en'

/** `position` counts from 0. A fault holds no word of the phrase. */
export type PhraseFault = { kind: 'unknown word'; position: number } | { kind: 'length' } | { kind: 'checksum' }

const LENGTHS = [12, 15, 18, 21, 24]

export const phraseOf = (entropy: Uint8Array): string[] => entropyToMnemonic(entropy).split(' ')

export function faultIn(words: string[]): PhraseFault | null {
  const position = words.findIndex((word) => !WORDS.includes(word))
  if (position >= 0) return { kind: 'unknown word', position }
  if (!LENGTHS.includes(words.length)) return { kind: 'length' }
  return entropyOfPhrase(words) ? null : { kind: 'checksum' }
}

export function entropyOfPhrase(words: string[]): Uint8Array | null {
  try {
    return mnemonicToEntropy(words.join(' '))
  } catch {
    return null
  }
}
