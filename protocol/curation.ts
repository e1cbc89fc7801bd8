/** What the gateway and the app agree on about reports, decisions and watched words. */
import { fold, WORD, wordsOf } from './search.ts'

export const CURATION_LIMITS = {
  /** Of a report, a decision's reason, and an appeal. */
  textLength: 1000,
  /** Acted on at once. */
  items: 50,
  claimMinutes: 15,
  /** An upload that nobody looks at leaves the queue after this long. Watched words reach back as far. */
  recentDays: 30,
  watchedWords: 500,
  watchedWordLength: 100,
}

/** The names of their entities. They are stored. */
export const REPORTABLE = ['Video', 'Channel', 'Comment', 'ForumPost'] as const
export type Reportable = (typeof REPORTABLE)[number]

/**
 * A watched word or phrase without case, accents or punctuation, or null if it has no letter or digit. With a `*` at
 * its end it also matches the words that it begins.
 */
export function patternOf(text: string): string | null {
  const words = wordsOf(text).join(' ')
  return words ? words + (text.trimEnd().endsWith('*') ? '*' : '') : null
}

export function patternsIn(text: string, patterns: string[]): string[] {
  const words = ` ${wordsOf(text).join(' ')} `
  return patterns.filter((pattern) =>
    words.includes(pattern.endsWith('*') ? ` ${pattern.slice(0, -1)}` : ` ${pattern} `),
  )
}

/** The text in pieces, each of which is either part of a match or not. */
export function markPatterns(text: string, patterns: string[]): { text: string; isMatch: boolean }[] {
  const words = [...text.matchAll(WORD)].map(({ 0: word, index }) => ({
    folded: fold(word),
    start: index,
    end: index + word.length,
  }))
  const phrases = patterns.map((pattern) => pattern.split(' '))
  const fits = (term: string, word = ''): boolean =>
    term.endsWith('*') ? word.startsWith(term.slice(0, -1)) : word === term

  const pieces = []
  let done = 0
  for (const [position, { start }] of words.entries()) {
    const phrase = phrases.find((terms) => terms.every((term, i) => fits(term, words[position + i]?.folded)))
    if (!phrase || start < done) continue
    const { end } = words[position + phrase.length - 1]!
    pieces.push({ text: text.slice(done, start), isMatch: false }, { text: text.slice(start, end), isMatch: true })
    done = end
  }
  return [...pieces, { text: text.slice(done), isMatch: false }].filter((piece) => piece.text)
}
