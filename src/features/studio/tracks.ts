import { AppError } from '#client/errors.ts'
import { formatLanguage } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import { trackName, type Track } from './files.ts'

/** The chain allows a video 20 files. */
export const MAX_TRACKS = 18

/** Indexers know a track by its type and language, and would lose the second of a pair. */
export function ensureDistinct(tracks: Track[]): void {
  const refuse = (message: string): never => {
    throw new AppError('BadSubtitles', message)
  }
  if (tracks.length > MAX_TRACKS)
    refuse(t`A video can have ${MAX_TRACKS} sets of subtitles; this has ${tracks.length}.`)
  for (const track of tracks) {
    if (!track.language) refuse(t`Choose the language of “${track.source?.name ?? trackName(track)}”.`)
    if (tracks.some((other) => other !== track && other.type === track.type && other.language === track.language))
      refuse(t`Two sets of subtitles are in ${formatLanguage(track.language)}. Remove one, or change its language.`)
  }
}
