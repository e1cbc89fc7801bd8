/** Markdown without its most common marks, for an excerpt. It is still a stranger's text, and never markup. */
export const plainText = (markdown: string): string =>
  markdown
    .replace(/!?\[([^[\]]{0,500})\]\([^()\s]{0,2000}\)/g, '$1')
    .replace(/^[ \t]{0,8}(?:#{1,6}|>|[-*+]) /gm, '')
    .replace(/[*`]+|~~/g, '')

/** At most `length` characters and an ellipsis. It never cuts one of them in two. */
export function clip(text: string, length: number): string {
  const letters = [...text.slice(0, 2 * length + 2)]
  return letters.length > length ? `${letters.slice(0, length).join('')}…` : text
}
