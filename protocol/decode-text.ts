import { analyse } from 'chardet'
import { LEGACY_ENCODINGS } from './legacy-encodings.ts'

/** These count only for a file that is not Unicode. */
export interface TextHints {
  /** One of `LEGACY_ENCODINGS`. Without it the encoding is guessed. */
  encoding?: string
  language?: string
}

export interface DecodedText {
  text: string
  assumedEncoding?: string
}

const SAMPLE_BYTES = 32_000

const startsWith = (bytes: Uint8Array, ...mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte)

/** `TextDecoder` has no UTF-32. */
function decodeUtf32(bytes: Uint8Array, isLittleEndian: boolean): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset)
  const points = Array.from({ length: bytes.length >> 2 }, (_, at) => view.getUint32(at * 4, isLittleEndian))
  return points.map((point) => (point <= 0x10ffff ? String.fromCodePoint(point) : '\ufffd')).join('')
}

/** By a byte-order mark, by the zero bytes that digits have in UTF-16, or by being valid UTF-8. */
function decodeUnicode(bytes: Uint8Array): string | null {
  if (startsWith(bytes, 0xff, 0xfe, 0, 0)) return decodeUtf32(bytes, true)
  if (startsWith(bytes, 0, 0, 0xfe, 0xff)) return decodeUtf32(bytes, false)
  if (startsWith(bytes, 0xff, 0xfe) || (bytes[1] === 0 && bytes[3] === 0))
    return new TextDecoder('utf-16le').decode(bytes)
  if (startsWith(bytes, 0xfe, 0xff) || (bytes[0] === 0 && bytes[2] === 0))
    return new TextDecoder('utf-16be').decode(bytes)
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes)
  } catch {
    return null
  }
}

/** What text in the wrong encoding is full of, and real text hardly has. */
const ODDITIES = [
  /[\ufffd\u0080-\u009f\p{Co}\uff61-\uff9f]/gu,
  /\p{L}[\p{S}\p{No}§¶†‡](?<![ -~])/gu,
  /\p{Ll}\p{Lu}(?<![A-Z])/gu,
  /[a-z](?!\p{Script=Latin})\p{L}|(?!\p{Script=Latin})\p{L}[a-z]/gu,
  /(?:(?![a-zA-Z])\p{Script=Latin}){3}/gu,
]

const oddityOf = (text: string): number => ODDITIES.reduce((count, test) => count + (text.match(test)?.length ?? 0), 0)

/** Node 20 reads windows-1252 as Latin-1 unless it is streaming. */
const decodeAs = (encoding: string, bytes: Uint8Array): string =>
  new TextDecoder(encoding).decode(bytes, { stream: true })

function canonical(label: string): string | null {
  try {
    return new TextDecoder(label).encoding
  } catch {
    return null
  }
}

/** chardet's statistics need more text than a few cues have, so they only settle between readings that look sound. */
function guessEncoding(bytes: Uint8Array, language = ''): string {
  const isTiming = (byte: number): boolean => byte >= 0x30 && byte <= 0x3a
  const start = Math.max(0, bytes.findIndex((byte) => byte >= 0x80) - 100)
  const sample = bytes.subarray(start, start + SAMPLE_BYTES)
  const matches = analyse(sample.filter((byte) => !isTiming(byte)))
  const readings = Object.entries(LEGACY_ENCODINGS).map(([encoding, languages]) => ({
    encoding,
    oddity: oddityOf(decodeAs(encoding, sample)) / (languages.includes(language) ? 4 : 1),
    fits: Number(languages.includes(language)),
    confidence: matches.find(({ name }) => canonical(name) === encoding)?.confidence ?? 0,
  }))
  return readings.sort((a, b) => a.oddity - b.oddity || b.fits - a.fits || b.confidence - a.confidence)[0]!.encoding
}

/** Stretches of ASCII and of other bytes, in turn. */
function splitRuns(bytes: Uint8Array): Uint8Array[] {
  const runs = []
  for (let start = 0, at = 1; at <= bytes.length; at++)
    if (at === bytes.length || bytes[at]! >> 7 !== bytes[start]! >> 7) runs.push(bytes.subarray(start, (start = at)))
  return runs
}

/** A UTF-8 file that an old editor has added to. Null unless most of its accents are UTF-8. */
function decodeMixed(bytes: Uint8Array, encoding: string): string | null {
  const [runs, utf8] = [splitRuns(bytes), new TextDecoder()]
  const texts = runs.map((run) => utf8.decode(run))
  const isBroken = (text: string): boolean => text.includes('\ufffd')
  const accented = texts.filter((_, at) => runs[at]![0]! >= 0x80)
  if (accented.filter(isBroken).length * 2 >= accented.length) return null
  return texts.map((text, at) => (isBroken(text) ? decodeAs(encoding, runs[at]!) : text)).join('')
}

export function decodeText(bytes: Uint8Array, { encoding, language }: TextHints = {}): DecodedText {
  const unicode = decodeUnicode(bytes)
  if (unicode !== null) return { text: unicode }
  const forStrays = encoding ?? 'windows-1252'
  const mixed = decodeMixed(bytes, forStrays)
  if (mixed !== null) return { text: mixed, assumedEncoding: forStrays }
  const assumedEncoding = encoding ?? guessEncoding(bytes, language)
  return { text: decodeAs(assumedEncoding, bytes), assumedEncoding }
}
