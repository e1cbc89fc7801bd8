/** Markdown without its most common marks, for an excerpt. It is still a stranger's text, and never markup. */
export const plainText = (markdown: string): string =>
  markdown
    .replace(/!?\[([^[\]]{0,500})\]\([^()\s]{0,2000}\)/g, '$1')
    .replace(/^[ \t]{0,8}(?:#{1,6}|>|[-*+]) /gm, '')
    .replace(/[*`]+|~~/g, '')
