/**
 * Turns SRT or WebVTT into the strict WebVTT that browsers need. They, and caption parsers, drop a cue that is written
 * loosely without a word, so each cue is found by its line of times and written out afresh.
 */
import { parseText } from 'media-captions'
import { decodeText, type TextHints } from '#protocol/decode-text.ts'
import type { SubtitleRefusal, Subtitles } from './types.ts'

const TIME = String.raw`(?:(\d{1,3}):)?([0-5]?\d):([0-5]?\d)(?:[,.:](\d{1,6}))?`
const TIMES = new RegExp(String.raw`^${TIME}\s*(?:-{1,3}|[–—])\s?>\s*${TIME}(?:\s+(.*))?$`)
const MEANT_AS_TIMES = /^-?\d+:\d.*-->|-->\s*-?\d+:\d/
const SETTING = /^(vertical|line|position|size|align|region):\S+$/
/** Blocks of a WebVTT file that are not cues. */
const OTHER_BLOCK = /^(WEBVTT|NOTE|STYLE|REGION)(\s|$)/
const VTT_MARKUP = /(<\/?(?:[biucv]|lang|ruby|rt)(?:[.\s][^<>]*)?>|<\d[\d:.]+>|&(?:\w+|#\d+|#x[\da-f]+);)/i
const SRT_MARKUP = /(<\/?[biu]>|&(?:\w+|#\d+|#x[\da-f]+);)/i

const toMs = ([hours = '0', minutes, seconds, fraction = '0']: (string | undefined)[]): number =>
  Math.round((Number(hours) * 3600 + Number(minutes) * 60 + Number(`${seconds}.${fraction}`)) * 1000)

const formatTime = (ms: number): string =>
  String(Math.floor(ms / 36e5)).padStart(2, '0') + new Date(ms).toISOString().slice(13, 23)

/** Markup that WebVTT knows stays. SRT's fonts and positions go, and any other `<` or `&` is text. */
function formatText(line: string, isVtt: boolean): string {
  const escape = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
  return line
    .replace(/<\/?font\b[^<>]*>|\{\\[^{}]*\}/gi, '')
    .replace(/<br\s*\/?>/gi, '\n')
    .split(isVtt ? VTT_MARKUP : SRT_MARKUP)
    .map((piece, at) => (at % 2 ? piece.replace(/^<\/?[BIU]>$/, (tag) => tag.toLowerCase()) : escape(piece)))
    .join('')
}

/** The lines after a cue's times, without what belongs to the next cue: its number or name, and comments before it. */
function textOf(lines: string[], isLast: boolean, isVtt: boolean): string {
  const [name, before] = [lines.at(-1) ?? '', lines.at(-2)]
  const endsWithName = !isLast && (/^\d+$/.test(name) || (isVtt && before === ''))
  const own = endsWithName ? lines.slice(0, -1) : lines
  const end = own.findIndex((line, at) => isVtt && own[at - 1] === '' && OTHER_BLOCK.test(line))
  return (end < 0 ? own : own.slice(0, end))
    .flatMap((line) => formatText(line, isVtt).split('\n'))
    .filter((line) => line.trim())
    .join('\n')
}

function toVtt(source: string): string | SubtitleRefusal {
  const lines = source.split(/\r*\n|\r/).map((line) => line.replace(/(?!\t)[\p{Cc}\ufeff]/gu, '').trim())
  const isVtt = lines.find(Boolean)?.startsWith('WEBVTT') ?? false
  const starts = lines.flatMap((line, at) => (TIMES.test(line) || MEANT_AS_TIMES.test(line) ? at : []))

  const cues: { start: number; block: string }[] = []
  for (const [position, at] of starts.entries()) {
    const where = { line: at + 1, text: lines[at]!.slice(0, 80) }
    const match = TIMES.exec(lines[at]!)
    if (!match) return { refusal: 'BadTime', ...where }
    const [start, end] = [toMs(match.slice(1, 5)), toMs(match.slice(5, 9))]
    if (end < start) return { refusal: 'EndsBeforeStart', ...where }

    const next = starts[position + 1]
    const text = textOf(lines.slice(at + 1, next), next === undefined, isVtt)
    const settings = (match[9] ?? '').split(/\s+/).filter((setting) => SETTING.test(setting))
    const times = [formatTime(start), '-->', formatTime(end), ...settings].join(' ')
    if (text && end > start) cues.push({ start, block: `${times}\n${text}` })
  }

  const head = lines
    .slice(0, starts[0])
    .join('\n')
    .trim()
    .split(/\n{2,}/)
  const styles = head.filter((block) => isVtt && /^(STYLE|REGION)\n/.test(block))
  return `${['WEBVTT', ...styles, ...cues.sort((a, b) => a.start - b.start).map(({ block }) => block)].join('\n\n')}\n`
}

export async function readSubtitles(file: Blob, hints?: TextHints): Promise<Subtitles | SubtitleRefusal> {
  const { text: source, assumedEncoding } = decodeText(new Uint8Array(await file.arrayBuffer()), hints)
  const text = toVtt(source)
  if (typeof text !== 'string') return text
  const { cues } = await parseText(text, { type: 'vtt' })
  if (!cues.length) return { refusal: 'NoCues' }
  return {
    text,
    assumedEncoding,
    cues: cues.map((cue) => ({ start: cue.startTime, end: cue.endTime, text: cue.text })),
  }
}
