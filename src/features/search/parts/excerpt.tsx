import type { ReactNode } from 'react'
import { fold, matches, SEARCH_LIMITS, termsOf, WORD } from '#protocol/search.ts'
import styles from './excerpt.module.css'

const [LENGTH, LEAD_IN] = [220, 50]

/** The part of a text where the search first matches, with every match marked. */
export function Excerpt({ text, search }: { text: string | null | undefined; search: string }): ReactNode {
  const flat = text?.slice(0, SEARCH_LIMITS.characters).replace(/\s+/g, ' ').trim()
  if (!flat) return null

  const terms = termsOf(search)
  const words = [...flat.matchAll(WORD)].map(({ 0: word, index }) => ({ word, index }))
  const isMatch = ({ word }: { word: string }): boolean => terms.some((term) => matches(term, fold(word)))
  const first = words.find(isMatch)?.index ?? 0
  const start = first > LENGTH - LEAD_IN ? words.find(({ index }) => index >= first - LEAD_IN)!.index : 0
  const shown = words.filter(({ index }) => index >= start && index < start + LENGTH)
  const end = words.find(({ index }) => index >= start + LENGTH)?.index ?? flat.length

  return (
    <p className={styles.excerpt} dir="auto">
      {start > 0 ? '…' : flat.slice(0, shown[0]?.index ?? end)}
      {shown.flatMap((found, i) => [
        isMatch(found) ? <mark key={found.index}>{found.word}</mark> : found.word,
        flat.slice(found.index + found.word.length, shown[i + 1]?.index ?? end),
      ])}
      {end < flat.length && '…'}
    </p>
  )
}
