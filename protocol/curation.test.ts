import { expect, test } from 'vitest'
import { markPatterns, patternOf, patternsIn } from './curation.ts'

test.each([
  ['free JOY', 'Get FREE — joy!', ['FREE — joy']],
  ['deja vu', 'Déjà vu, déjà-vu', ['Déjà vu', 'déjà-vu']],
  ['give*', 'Forgive the giveaway', ['giveaway']],
  ['scam', 'Scampi', []],
  ['free joy', 'Joy is free', []],
  ['免费', '这是免费的', ['免费']],
  ['a.*b', 'a x b, or (a) b', ['a) b']],
])('“%s” in “%s”', (word, text, found) => {
  const patterns = [patternOf(word)]
  const pieces = markPatterns(text, patterns)
  expect(patternsIn(text, patterns)).toEqual(found.length ? patterns : [])
  expect(pieces.flatMap((piece) => (piece.isMatch ? piece.text : []))).toEqual(found)
  expect(pieces.map((piece) => piece.text).join('')).toBe(text)
})

test('a word without a letter or digit is no pattern', () => {
  expect(['*', ' ', '💰'].map(patternOf)).toEqual([null, null, null])
})
