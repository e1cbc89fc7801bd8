/** Times in a video as people write them: in links, in comments, and as the chapters of a description. */

/** "1:05" or "1:02:05", unless it is part of something longer, such as a word or a ratio of three. */
export const CLOCK = /(?<![\p{L}\p{N}:])(?:\d{1,2}:[0-5]\d|\d{1,3}):[0-5]\d(?![\p{L}\p{N}]|:\d)/u

const MAX_CHAPTERS = 200

export const secondsOf = (clock: string): number => clock.split(':').reduce((sum, part) => sum * 60 + Number(part), 0)

/** The `t` of a link: "65", "1m5s" or "1:05". */
export function parseLinkTime(text: string | null): number | null {
  if (!text) return null
  if (CLOCK.exec(text)?.[0] === text) return secondsOf(text)
  const parts = /^(?:(\d{1,3})h)?(?:(\d{1,4})m)?(?:(\d{1,6}(?:\.\d+)?)s?)?$/.exec(text)
  return parts && secondsOf([parts[1] ?? 0, parts[2] ?? 0, parts[3] ?? 0].join(':'))
}

export interface Chapter {
  start: number
  title: string
}

const EDGES = /^[\s\-–—:|•*·()[\]]{0,20}|[\s\-–—:|•*·([]{0,20}$/g
const WORDS = /\p{L}/u

/** A line that begins or ends with a time. */
function chapterIn(line: string): Chapter[] {
  const time = CLOCK.exec(line)
  if (!time) return []
  const [before, after] = [line.slice(0, time.index), line.slice(time.index + time[0].length)]
  if (WORDS.test(before) && WORDS.test(after)) return []
  const title = (WORDS.test(before) ? before : after).replace(EDGES, '')
  return title ? [{ start: secondsOf(time[0]), title }] : []
}

/** Two or more times that rise from 0:00. They end at the first that does not rise, or lies past the end. */
export function chaptersOf(description: string | null, duration: number | null): Chapter[] {
  const lines = (description ?? '').split(/\r\n?|\n/).flatMap(chapterIn)
  const first = lines.findIndex(({ start }) => start === 0)
  if (first < 0) return []
  const chapters: Chapter[] = []
  for (const line of lines.slice(first, first + MAX_CHAPTERS)) {
    if (line.start <= (chapters.at(-1)?.start ?? -1) || line.start >= (duration || Infinity)) break
    chapters.push(line)
  }
  return chapters.length > 1 ? chapters : []
}
