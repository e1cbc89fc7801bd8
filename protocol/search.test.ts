import { expect, test } from 'vitest'
import { matches, SEARCH_LIMITS, termsOf, wordsOf } from './search.ts'

test.each([
  ['Déjà VU!', ['deja', 'vu']],
  ['de\u0301ja\u0300', ['deja']],
  ['Straße, Łódź, İstanbul', ['strasse', 'lodz', 'istanbul']],
  ['Ёлка ΟΔΟΣ', ['елка', 'οδοσ']],
  ['ann_lee ﬁne ＡＢＣ', ['ann', 'lee', 'fine', 'abc']],
  ['東京tower', ['東', '京', 'tower']],
  [`it's "a" \\ & | ! :* \0 🙂`, ['it', 's', 'a']],
])('the words of %j', (text, words) => {
  expect(wordsOf(text)).toEqual(words)
})

test('a search is cut to its limits', () => {
  expect(termsOf('a b c d e f g h i j a')).toHaveLength(SEARCH_LIMITS.terms)
  expect(termsOf('x'.repeat(5000))).toEqual(['x'.repeat(SEARCH_LIMITS.letters)])
})

test.each(['galaxy', 'gal', 'galxy', 'gallaxy', 'galazy', 'glaaxy', 'falaxy'])('“%s” finds “galaxy”', (term) => {
  expect(matches(term, 'galaxy')).toBe(true)
})

test.each([
  ['g', 'galaxy'],
  ['glxy', 'galaxy'],
  ['cat', 'car'],
  ['moon', 'noon'],
  ['2024', '2025'],
])('“%s” does not find “%s”', (term, word) => {
  expect(matches(term, word)).toBe(false)
})
