import { AppError } from '#client/errors.ts'
import { hashFile } from '#client/uploads/hash-file.ts'
import { media } from '#client/workers.ts'
import { formatBytes } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import type { Cue, SubtitleRefusal, TextHints } from '#workers/media/types.ts'
import type { Track } from '../files.ts'

const MAX_BYTES = 5_000_000
const PREVIEWED_CUES = 3

function explainRefusal(name: string, problem: SubtitleRefusal): string {
  switch (problem.refusal) {
    case 'NoCues':
      return t`“${name}” has no subtitles in it. Choose an SRT or WebVTT file.`
    case 'BadTime':
      return t`Line ${problem.line} of “${name}” is not a pair of times: “${problem.text}”. Write them as 00:01:02,500 --> 00:01:05,000.`
    case 'EndsBeforeStart':
      return t`The subtitle at line ${problem.line} of “${name}” ends before it starts: “${problem.text}”.`
  }
}

/** Where the encoding is a guess, the cues that would show a wrong one. */
function previewOf(cues: Cue[], isGuess: boolean): Cue[] {
  const telling = isGuess ? cues.filter(({ text }) => /[^\n -~]/.test(text)) : []
  return (telling.length ? telling : cues).slice(0, PREVIEWED_CUES)
}

/** Whatever the file was, the track is WebVTT in UTF-8. */
export async function readSubtitles(
  name: string,
  chosen: Blob,
  hints: TextHints,
): Promise<Pick<Track, 'file' | 'mimeType' | 'source'>> {
  if (chosen.size > MAX_BYTES)
    throw new AppError(
      'FileTooLarge',
      t`“${name}” has ${formatBytes(chosen.size)}; subtitles may have at most ${formatBytes(MAX_BYTES)}.`,
    )
  // A copy, so that a draft does not depend on the file staying where it is.
  const original = new Blob([await chosen.arrayBuffer()])
  const result = await (await media.open()).readSubtitles(original, hints)
  if ('refusal' in result) throw new AppError('BadSubtitles', explainRefusal(name, result))

  const { text, cues, assumedEncoding } = result
  const [mimeType, preview] = ['text/vtt', previewOf(cues, assumedEncoding !== undefined)]
  return {
    mimeType,
    file: await hashFile(new Blob([text], { type: mimeType })),
    source: { name, original, cueCount: cues.length, preview, assumedEncoding, isEncodingChosen: 'encoding' in hints },
  }
}
