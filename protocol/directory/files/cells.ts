/** From what stands in a cell, or in a field of JSON, to a value's items. */
import { isExternal, isInteger, type Items, type Property } from '../model.ts'
import { say } from '../refusal.ts'
import { readText } from './csv.ts'
import { fail, Unreadable } from './findings.ts'
import { parseJson, type Json } from './json.ts'

type Shape = Pick<Property, 'type' | 'maxItems'>

/** As spreadsheets write them, in the commoner languages. */
const YES = /^(true|yes|y|t|1|x|wahr|vrai|verdadero|verdadeiro|vero|waar|prawda|истина|ja|oui|sí)$/i
const NO = /^(false|no|n|f|0|falsch|faux|falso|onwaar|fałsz|ложь|nein|non)$/i

function readBool(text: string): string {
  return YES.test(text) || NO.test(text) ? String(YES.test(text)) : fail(say`“${text}” is neither true nor false.`)
}

/**
 * 1,000 and 1.000 are a thousand in one region and one in another. A file's delimiter tells which: where the comma
 * marks decimals, spreadsheets write semicolons.
 */
export function readInteger(cell: string, delimiter?: string): string {
  const text = cell
    .normalize('NFKC')
    .replace(/^'|^="(.*)"$/, '$1')
    .replace(/^[−–]/, '-')
    .replace(/^\((.*)\)$/, '-$1')
    .trim()
  const [, sign, rest = ''] = /^([-+]?)(.*)$/s.exec(text)!
  const isThousand = { ',': /,/, ';': /\./ }[delimiter ?? '']?.test(rest)
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(rest) && !isThousand)
    fail(say`“${cell}” may be a fraction or a thousand. Write a whole number with digits alone.`)
  const [, grouped] = /^([1-9]\d{0,2}([ ,.'’_])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,]0+)?$/.exec(rest) ?? []
  const digits = grouped?.replace(/\D/g, '') ?? /^(\d{1,40})(?:[.,]0+)?$/.exec(rest)?.[1]
  if (digits) return String(BigInt(sign + digits))
  // Nothing was rounded away if there is a digit for every place.
  const [, first, places = '', exponent] = /^([1-9])[.,](\d{1,14})e\+?(\d+)$/i.exec(rest) ?? []
  if (Number(exponent) <= places.length && !/[1-9]/.test(places.slice(Number(exponent))))
    return String(BigInt(sign + first! + places.slice(0, Number(exponent))))
  if (/^\d[\d.,]*e[-+]?\d+$/i.test(rest))
    fail(say`A spreadsheet has shortened this number to “${cell}”. Format the column as text, and enter it again.`)
  fail(say`“${cell}” is not a whole number.`)
}

/** An `Internal` item stays as it is written, since it may be a title. */
function readItem({ type }: Shape, item: Json, delimiter?: string): string {
  if (typeof item === 'object') fail(say`A list or an object stands where one value belongs.`)
  if (typeof item === 'number' && type !== 'Text' && !Number.isSafeInteger(item))
    fail(say`${item} is not an exact whole number.`)
  const text = String(item)
  if (type === 'Bool') return readBool(text.trim())
  if (isInteger(type)) return readInteger(text, delimiter)
  if (isExternal(type)) return readInteger(/\/(?:video|channel)\/(\d+)/.exec(text)?.[1] ?? text, delimiter)
  if (text.includes('\0')) fail(say`A text cannot hold the character U+0000.`)
  return type === 'Text' ? text : text.trim()
}

export function readField(shape: Shape, field: Json, delimiter?: string): Items {
  const items = [field].flat().filter((item) => item !== null && item !== '')
  return items.map((item) => readItem(shape, item, delimiter))
}

/** A vector is a JSON list, or its items one to a line or between bars. */
function splitVector({ type }: Shape, text: string): Json {
  try {
    if (/^\[.*\]$/s.test(text)) return parseJson(text)
  } catch (error) {
    if (!(error instanceof Unreadable) || text.startsWith('["')) throw error
  }
  const hasTitles = type === 'Text' || (type === 'Internal' && /\p{L}/u.test(text))
  return text.split(hasTitles ? /[\n|]/ : /[\n|;,]/).map((item) => item.trim())
}

export function readCell(shape: Shape, cell: string, delimiter?: string): Items {
  const text = readText(cell)
  return readField(shape, shape.maxItems === null ? text : splitVector(shape, text), delimiter)
}
