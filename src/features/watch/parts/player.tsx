import {
  MediaCaptionsButton,
  MediaControlBar,
  MediaController,
  MediaFullscreenButton,
  MediaLoadingIndicator,
  MediaMuteButton,
  MediaPlayButton,
  MediaTimeDisplay,
  MediaTimeRange,
  MediaVolumeRange,
} from 'media-chrome/react'
import { useRef, useState, type ReactNode } from 'react'
import { Button } from '#ui/button.tsx'
import { formatLanguage } from '#ui/format.ts'
import { t } from '#ui/text.ts'
import styles from './player.module.css'

interface Props {
  /** The same file on several nodes. When one fails, the next takes over at the same position. */
  sources: string[]
  poster?: string
  subtitles: { url: string; language: string }[]
}

export function Screen({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className={styles.message} role="status">
      {children}
    </div>
  )
}

export function Player({ sources, poster, subtitles }: Props): ReactNode {
  // The gateway shuffles the nodes in every answer, which must not interrupt what is playing.
  const [untried, setUntried] = useState(sources)
  const position = useRef(0)

  if (!untried[0]) {
    return (
      <Screen>
        {t`This video could not be played. Its nodes may be down, or your browser may not support its format.`}
        <Button onClick={() => setUntried(sources)}>{t`Try again`}</Button>
      </Screen>
    )
  }
  return (
    <MediaController className={styles.player}>
      <video
        slot="media"
        src={untried[0]}
        poster={poster}
        crossOrigin="anonymous"
        autoPlay
        playsInline
        onLoadedMetadata={({ currentTarget }) => position.current && (currentTarget.currentTime = position.current)}
        onError={({ currentTarget, target }) => {
          if (target !== currentTarget) return
          position.current = currentTarget.currentTime || position.current
          setUntried(untried.slice(1))
        }}
      >
        {subtitles.map(({ url, language }) => (
          <track key={url} kind="subtitles" src={url} srcLang={language} label={formatLanguage(language)} />
        ))}
      </video>
      <MediaLoadingIndicator slot="centered-chrome" noAutohide />
      <MediaControlBar className={styles.controls}>
        <MediaPlayButton />
        <MediaTimeDisplay showDuration />
        <MediaTimeRange />
        <MediaMuteButton />
        <MediaVolumeRange className={styles.volume} />
        {subtitles.length > 0 && <MediaCaptionsButton />}
        <MediaFullscreenButton />
      </MediaControlBar>
    </MediaController>
  )
}
