import words from '@polkadot/util-crypto/mnemonic/wordlists/en'

const WORDS = new Set(words)
const SHORTEST_PHRASE = 12

/**
 * Whether a text holds what looks like a recovery phrase, however it is numbered or laid out. One word may be off the
 * list, because a phrase with a slip in it gives the key away too. Prose does not match: the list has no "the" or "and".
 */
export function holdsRecoveryPhrase(text: string): boolean {
  const isListed = (text.toLowerCase().match(/\p{L}+/gu) ?? []).map((word) => WORDS.has(word))
  let listed = 0
  return isListed.some((isWord, position) => {
    listed += Number(isWord) - Number(isListed[position - SHORTEST_PHRASE] ?? false)
    return position >= SHORTEST_PHRASE - 1 && listed >= SHORTEST_PHRASE - 1
  })
}
