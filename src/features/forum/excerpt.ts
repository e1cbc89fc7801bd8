import { clip, plainText } from '#protocol/plain-text.ts'

const LENGTH = 140

/** The start of a post as one line, without what it quotes. */
export const excerptOf = (markdown: string): string =>
  clip(plainText(markdown.slice(0, 2000).replace(/^>.*$/gm, '')).replace(/\s+/g, ' ').trim(), LENGTH)
