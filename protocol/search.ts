/** What counts as a word and as a match. The gateway's index and the app's highlighting share these rules. */
export const SEARCH_LIMITS = {
  /** Of a search. Further words are ignored. */
  terms: 8,
  /** Of a word. The rest of a longer one is ignored. */
  letters: 32,
  /** Of each text that is indexed. */
  characters: 20_000,
}

/** Scripts that put no space between words are matched character by character. */
const UNSPACED = String.raw`\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}`
export const WORD = new RegExp(String.raw`[${UNSPACED}]\p{M}*|(?:(?![${UNSPACED}])[\p{L}\p{N}\p{M}])+`, 'gu')

/** Letters that Unicode does not take apart into a base and an accent. */
const PLAIN: Record<string, string> = { ß: 'ss', æ: 'ae', œ: 'oe', ø: 'o', ł: 'l', đ: 'd', ı: 'i', ς: 'σ' }

/** A word without case or accents. */
export function fold(word: string): string {
  const bare = word
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[^\p{L}\p{N}\p{M}]/gu, '')
  return [...bare]
    .slice(0, SEARCH_LIMITS.letters)
    .map((letter) => PLAIN[letter] ?? letter)
    .join('')
}

export const wordsOf = (text: string): string[] =>
  (text.slice(0, SEARCH_LIMITS.characters).match(WORD) ?? []).map(fold).filter(Boolean)

export const termsOf = (search: string): string[] => [...new Set(wordsOf(search))].slice(0, SEARCH_LIMITS.terms)

const MIN_LETTERS_FOR_TYPO = 4
const MIN_LETTERS_FOR_FIRST_TYPO = 6

/**
 * A word, and what is left of it without any one letter. Two words that differ by a letter missing, added, changed
 * or swapped with its neighbour have one of these in common. Short words and numbers must be typed right, and so must
 * the first letter of all but long words.
 */
export function spellingsOf(word: string): string[] {
  const letters = [...word]
  if (letters.length < MIN_LETTERS_FOR_TYPO || /\p{N}/u.test(word)) return [word]
  const shortened = letters.map((_, i) => letters.toSpliced(i, 1).join(''))
  return [...new Set([word, ...shortened.slice(letters.length < MIN_LETTERS_FOR_FIRST_TYPO ? 1 : 0)])]
}

/** A single letter begins too many words to be of use. */
export const matchesPrefixes = (term: string): boolean => term.length > 1

export function matches(term: string, word: string): boolean {
  if (matchesPrefixes(term) && word.startsWith(term)) return true
  const spellings = spellingsOf(term)
  return spellingsOf(word).some((spelling) => spellings.includes(spelling))
}
