/** CSV as spreadsheets write and read it. */
import Papa from 'papaparse'
import { say } from '../refusal.ts'
import { fail, FILE_LIMITS } from './findings.ts'

const DELIMITERS = [',', ';', '\t', '|']

/** Titles and notes may stand above the header. */
const HEADER_WITHIN = 30

/** A spreadsheet would run it as a formula, or the reader below would tidy its spaces and line ends. */
const needsGuard = (text: string): boolean => /^'*[=+\-@＝＋－＠\s]|\s$|\r/.test(text)

/** A leading apostrophe makes a cell plain text. `readText` takes exactly that one off again. */
export const guarded = (text: string): string => (needsGuard(text) ? `'${text}` : text)

export const readText = (cell: string): string =>
  cell.startsWith("'") && needsGuard(cell.slice(1)) ? cell.slice(1) : cell.trim().replace(/\r\n?/g, '\n')

/** The byte-order mark tells Excel that it is UTF-8. Another region's Excel splits at semicolons, so those are quoted too. */
export const writeCsv = (rows: string[][]): string =>
  `\ufeff${Papa.unparse(rows, { quotes: (cell: string) => /[;\t|]/.test(cell) })}\r\n`

export interface Sheet {
  delimiter: string
  header: string[]
  rows: { row: number; cells: string[] }[]
}

/** Outside quotes, where a file that was edited on two systems mixes them. */
const withPlainLineEnds = (text: string): string =>
  text.replace(/(?<=^|[,;\t|\r\n])"[^"]*(?:""[^"]*)*"|\r+\n|\r/g, (found) => (found.startsWith('"') ? found : '\n'))

/** The delimiter and the header are those with which one of the first rows names the most known columns. */
export function readCsv(original: string, isKnown: (column: string) => boolean): Sheet | null {
  const text = withPlainLineEnds(original)
  const parse = (delimiter: string, preview: number) =>
    Papa.parse<string[]>(text, { delimiter, newline: '\n', preview })
  const [best] = DELIMITERS.flatMap((delimiter) =>
    parse(delimiter, HEADER_WITHIN).data.map((cells, at) => ({
      ...{ delimiter, at },
      known: new Set(cells.map(readText).filter(isKnown)).size,
    })),
  ).sort((a, b) => b.known - a.known || a.at - b.at)
  if (!best?.known) return null

  const { data, errors } = parse(best.delimiter, 0)
  // Excel does not show this line, and so does not count it.
  const first = /^"?sep=/i.test(text) ? 0 : 1
  const broken = errors.find(({ type, row = 0 }) => type === 'Quotes' && row >= best.at)
  if (broken) fail(say`In row ${(broken.row ?? 0) + first}, a cell’s quotation marks do not match.`)

  const rows = data
    .map((cells, at) => ({ row: at + first, cells }))
    .filter(({ cells }, at) => at > best.at && cells.some((cell) => cell.trim()))
  if (rows.length > FILE_LIMITS.rows) fail(say`A file may have at most ${FILE_LIMITS.rows} rows. Split it.`)
  return { delimiter: best.delimiter, header: data[best.at]!.map(readText), rows }
}
