import { decodeText } from '../../decode-text.ts'
import type { Operation } from '../messages.ts'
import { inEnglish, say, type Words } from '../refusal.ts'

export const FILE_LIMITS = { megabytes: 20, rows: 20_000, files: 2000 }

export interface Place {
  file?: string
  /** As a spreadsheet counts, or the position in a JSON list, from 1. */
  row?: number
  column?: string
}

/** Something to tell about a file, and where. */
export type Finding = Place & { words: Words }

/** What importing would do. It may be sent only if there are no problems. */
export interface Plan {
  operations: Operation[]
  /** Where each operation comes from. */
  places: Place[]
  problems: Finding[]
  notes: Finding[]
}

/** Ends the reading of a file, or of one cell. */
export class Unreadable extends Error {
  override readonly name = 'Unreadable'
  readonly words: Words

  constructor(words: Words) {
    super(inEnglish(words))
    this.words = words
  }
}

export function fail(words: Words): never {
  throw new Unreadable(words)
}

/** Undefined if the work fails, which is then among the problems. */
export function attempt<T>(problems: Finding[], place: Place, work: () => T): T | undefined {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error
    problems.push({ ...place, words: error.words })
  }
}

export function placeInWords({ file, row, column }: Place): Words {
  if (row === undefined) return say`${file ?? ''}`
  return column === undefined ? say`Row ${row}` : say`Row ${row}, column “${column}”`
}

export const TOO_LARGE = say`A file may have at most ${FILE_LIMITS.megabytes} MB. Split it.`

/** The first bytes of a ZIP archive and of Office's older container. */
const WORKBOOKS = [
  [0x50, 0x4b, 0x03, 0x04],
  [0xd0, 0xcf, 0x11, 0xe0],
]

export function textOf(bytes: Uint8Array, encoding?: string): ReturnType<typeof decodeText> {
  if (bytes.length > FILE_LIMITS.megabytes * 1e6) fail(TOO_LARGE)
  if (WORKBOOKS.some((mark) => mark.every((byte, at) => bytes[at] === byte)))
    fail(say`This is a workbook or an archive. Save the sheet as CSV, or unpack the files.`)
  const decoded = decodeText(bytes, { encoding })
  // Some programs repeat the byte-order mark, and old ones end a file with Ctrl-Z.
  const text = decoded.text.replace(/^\ufeff+/, '').replace(/(?<=\n)\p{Cc}(?<!\s)$/u, '')
  const [, fenced] = /^\s*```\w*\r?\n(.*\n)```\s*$/s.exec(text) ?? []
  if (!text.trim()) fail(say`The file is empty.`)
  if (text.includes('\0')) fail(say`This is not a text file.`)
  return { ...decoded, text: fenced ?? text }
}

/** For matching names as people type them. */
export const loosely = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]+/g, '')

/** The exact name, or else the only one that matches loosely. */
export function named<T extends { name: string }>(all: T[], name: string): T | undefined {
  const alike = all.filter((other) => loosely(other.name) === loosely(name))
  return alike.find((other) => other.name === name) ?? (alike.length === 1 ? alike[0] : undefined)
}
