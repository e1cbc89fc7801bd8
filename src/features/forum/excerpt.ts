import { plainText } from '#protocol/plain-text.ts'

const LENGTH = 140

/** The start of a post as one line, without what it quotes. */
export function excerptOf(markdown: string): string {
  const letters = [...plainText(markdown.slice(0, 2000).replace(/^>.*$/gm, '')).replace(/\s+/g, ' ').trim()]
  return letters.slice(0, LENGTH).join('') + (letters.length > LENGTH ? '…' : '')
}
