import { AudioLines, Play } from 'lucide-react'
import { lazy, Suspense, useEffect, useEffectEvent, useRef, useState, type ReactNode, type RefObject } from 'react'
import { Notice } from '#ui/notice.tsx'
import { Picture } from '#ui/picture.tsx'
import { t } from '#ui/text.ts'
import type { Chapter } from '../times.ts'
import styles from './player.module.css'
import { applyPreferences } from './preferences.ts'
import { ProblemScreen } from './problem-screen.tsx'
import { ShortcutHelp } from './shortcut-help.tsx'
import { runShortcut, toggleFullScreen } from './shortcuts.ts'
import { openStream, type Problem, type Stream } from './stream.ts'
import { addChapterTrack, SubtitleTrack, type Subtitles } from './tracks.tsx'

/** The video starts without its controls, whose code is most of the page's. Theirs also defines `media-controller`. */
const Controls = lazy(async () => ({ default: (await import('./controls.tsx')).Controls }))

export interface PlayerProps {
  ref: RefObject<HTMLVideoElement | null>
  /** The same file on several nodes. */
  sources: string[]
  posters: string[]
  subtitles: Subtitles[]
  chapters: Chapter[]
  /** What the publisher says of the file. Without a picture, it is meant as sound alone. */
  stated: { hasPicture: boolean; codec: string | null }
  startAt: number
  autoPlay: boolean
  onNext?: () => void
  /** Covers the picture once the video has ended. */
  endScreen?: ReactNode
}

/** Without it a layer fades with the controls. */
const ALWAYS_SHOWN = { noautohide: '' }

/** The box that the player fills, or a `Screen` in its place. */
export function Frame({ children }: { children?: ReactNode }): ReactNode {
  return (
    <div className={styles.frame} data-scheme="dark">
      {children}
    </div>
  )
}

export function Player({
  ref,
  sources,
  posters,
  subtitles,
  chapters,
  stated,
  startAt,
  autoPlay,
  onNext,
  endScreen,
}: PlayerProps): ReactNode {
  const stream = useRef<Stream>(null)
  const [problem, setProblem] = useState<Problem | null>(null)
  const [hasPicture, setHasPicture] = useState(true)
  const [hasEnded, setEnded] = useState(false)
  const [chapter, setChapter] = useState<string>()
  const [showsHelp, setShowsHelp] = useState(false)

  const latestSources = useEffectEvent(() => sources)
  const open = useEffectEvent((video: HTMLVideoElement) =>
    openStream(video, { sources: () => latestSources(), startAt, autoPlay, onProblem: setProblem }),
  )
  const onKey = useEffectEvent((event: KeyboardEvent) =>
    runShortcut(event, ref.current!, { next: onNext, help: () => setShowsHelp(!showsHelp) }),
  )
  useEffect(() => {
    const done = new AbortController()
    applyPreferences(ref.current!, done.signal)
    document.addEventListener('keydown', (event) => onKey(event), done)
    const opened = (stream.current = open(ref.current!))
    return () => {
      done.abort()
      opened.close()
    }
  }, [ref])

  return (
    <media-controller className={styles.player} nohotkeys novolumepref nomutedpref nosubtitleslangpref>
      <video
        ref={ref}
        slot="media"
        poster={posters[0]}
        crossOrigin="anonymous"
        preload={autoPlay ? 'auto' : 'metadata'}
        playsInline
        onLoadedMetadata={({ currentTarget }) => addChapterTrack(currentTarget, chapters)}
        onLoadedData={({ currentTarget }) => setHasPicture(currentTarget.videoWidth > 0)}
        onTimeUpdate={({ currentTarget: { currentTime, ended } }) => {
          setChapter(chapters.findLast(({ start }) => start <= currentTime)?.title)
          setEnded(ended)
        }}
        onDoubleClick={({ currentTarget }) => toggleFullScreen(currentTarget)}
      >
        {subtitles.map((track) => (
          <SubtitleTrack key={track.id} {...track} />
        ))}
      </video>
      <button
        slot="centered-chrome"
        type="button"
        className={styles.start}
        aria-label={t`Start playing`}
        onClick={() => void ref.current!.play().catch(() => {})}
      >
        <Play size={30} fill="currentColor" />
      </button>
      <Suspense>
        <Controls
          subtitleCount={subtitles.length}
          chapter={chapter}
          hasPicture={hasPicture}
          onNext={onNext}
          onHelp={() => setShowsHelp(true)}
        />
      </Suspense>
      <div slot="top-chrome" {...ALWAYS_SHOWN}>
        {!hasPicture && (
          <div className={styles.artwork}>
            <AudioLines size={64} />
            <Picture sources={posters} />
          </div>
        )}
        {!hasPicture && stated.hasPicture && (
          <div className={styles.note}>
            <Notice tone="warning">
              {stated.codec
                ? t`Only the sound plays, because this browser lacks the picture’s codec, ${stated.codec}.`
                : t`Only the sound plays, because this browser lacks the picture’s codec.`}
            </Notice>
          </div>
        )}
        {hasEnded && endScreen}
        {showsHelp && <ShortcutHelp onClose={() => setShowsHelp(false)} />}
        {problem && (
          <ProblemScreen
            problem={problem}
            codec={stated.codec}
            backdrop={posters}
            onRetry={() => stream.current?.retry()}
          />
        )}
      </div>
    </media-controller>
  )
}
