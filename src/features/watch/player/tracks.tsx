import { useEffect, useRef, useState, type ReactNode } from 'react'
import { formatLanguage } from '#ui/format.ts'
import type { Chapter } from '../times.ts'

export interface Subtitles {
  id: string
  language: string
  sources: string[]
}

/** From the first of its nodes that has it. */
export function SubtitleTrack({ language, sources }: Subtitles): ReactNode {
  const [failed, setFailed] = useState<string[]>([])
  const source = sources.find((url) => !failed.includes(url)) ?? failed.at(-1)!
  const track = useRef<HTMLTrackElement>(null)
  useEffect(() => {
    const done = new AbortController()
    track.current!.addEventListener('error', () => setFailed((urls) => [...urls, source]), done)
    return () => done.abort()
  }, [source])
  return <track ref={track} kind="subtitles" src={source} srcLang={language} label={formatLanguage(language)} />
}

/** The controls read chapters from a text track, as markup. */
export function addChapterTrack(video: HTMLVideoElement, chapters: Chapter[]): void {
  if (!chapters.length || [...video.textTracks].some(({ kind }) => kind === 'chapters')) return
  const track = video.addTextTrack('chapters')
  for (const [position, { start, title }] of chapters.entries()) {
    const text = title.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    track.addCue(new VTTCue(start, chapters[position + 1]?.start ?? Math.max(video.duration, start), text))
  }
}
