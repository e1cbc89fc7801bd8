/** Which bytes of a file a request gets, by its range and conditions (RFC 9110, sections 13 and 14). */
import type { IncomingHttpHeaders } from 'node:http'
import parseRange from 'range-parser'

export interface Validators {
  size: number
  etag: string
  modified?: Date
}

export interface Slice {
  status: 200 | 206 | 304 | 412 | 416
  start: number
  /** Exclusive. */
  end: number
  size: number
}

const isWeak = (tag: string): boolean => tag.startsWith('W/')
const bare = (tag: string): string => tag.replace(/^W\//, '')
const tagsIn = (header: string): string[] => header.split(',').map((tag) => tag.trim())

/** Positive if the file changed after the date. NaN, for which no comparison holds, without two dates. */
const changeSince = (header: string | undefined, { modified }: Validators): number =>
  Math.floor(Number(modified) / 1000) - Date.parse(header ?? '') / 1000

function hasChanged(headers: IncomingHttpHeaders, file: Validators): boolean {
  const wanted = headers['if-match']
  if (wanted === undefined) return changeSince(headers['if-unmodified-since'], file) > 0
  return !tagsIn(wanted).some((tag) => tag === '*' || (tag === file.etag && !isWeak(tag)))
}

function isKnown(headers: IncomingHttpHeaders, file: Validators): boolean {
  const held = headers['if-none-match']
  if (held === undefined) return changeSince(headers['if-modified-since'], file) <= 0
  return tagsIn(held).some((tag) => tag === '*' || bare(tag) === bare(file.etag))
}

function mayUseRange(condition: string | undefined, file: Validators): boolean {
  if (condition === undefined) return true
  return condition.includes('"') ? condition === file.etag && !isWeak(condition) : changeSince(condition, file) === 0
}

/** A range that is malformed, or has several parts, is ignored. */
export function chooseSlice(headers: IncomingHttpHeaders, file: Validators): Slice {
  const { size } = file
  const answer = (status: Slice['status'], start = 0, end = 0): Slice => ({ status, start, end, size })
  if (hasChanged(headers, file)) return answer(412)
  if (isKnown(headers, file)) return answer(304)

  const { range = '' } = headers
  const isAsked = /^bytes=\s*(\d+-\d*|-\d+)\s*$/i.test(range)
  if (!isAsked || !mayUseRange(headers['if-range'] as string | undefined, file)) return answer(200, 0, size)
  // An end of the file that is longer than the file is all of it.
  if (Number(/=\s*-(\d+)/.exec(range)?.[1]) >= size) return answer(206, 0, size)
  const ranges = parseRange(size, range)
  return typeof ranges === 'number' ? answer(416) : answer(206, ranges[0]!.start, ranges[0]!.end + 1)
}
