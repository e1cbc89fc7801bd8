/** The parser's time grows with the square of some patterns, and deep nesting overflows its stack. */
export const MARKDOWN_LIMITS = { length: 100_000, lines: 2000, nesting: 20, marksInParagraph: 1000, tableCells: 5000 }

const TOO_DEEP = new RegExp(`^(?:[ \\t]{0,8}(?:>|[-+*][ \\t]|\\d{1,9}[.)][ \\t])){${MARKDOWN_LIMITS.nesting + 1}}`)

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

function isHeavy(paragraph: string): boolean {
  const lines = paragraph.split('\n')
  const columns = Math.max(...lines.map((line) => count(line, /\|/g)))
  return (
    count(paragraph, /[*_~[\]]/g) > MARKDOWN_LIMITS.marksInParagraph ||
    columns * lines.length > MARKDOWN_LIMITS.tableCells ||
    lines.some((line) => TOO_DEEP.test(line) && !/^[-*\s]+$/.test(line))
  )
}

/** Whether formatting the text could freeze the page. */
export function isTooTangled(markdown: string): boolean {
  if (markdown.length > MARKDOWN_LIMITS.length) return true
  const text = markdown.replace(/\r\n?/g, '\n')
  return count(text, /\n/g) > MARKDOWN_LIMITS.lines || text.split('\n\n').some(isHeavy)
}
