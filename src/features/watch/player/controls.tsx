import { Keyboard, SkipForward } from 'lucide-react'
import {
  MediaCaptionsButton,
  MediaControlBar,
  MediaFullscreenButton,
  MediaLoadingIndicator,
  MediaMuteButton,
  MediaPipButton,
  MediaPlayButton,
  MediaTimeDisplay,
  MediaTimeRange,
  MediaVolumeRange,
} from 'media-chrome/react'
import {
  MediaCaptionsMenu,
  MediaCaptionsMenuButton,
  MediaPlaybackRateMenu,
  MediaPlaybackRateMenuButton,
} from 'media-chrome/react/menu'
import type { ReactNode } from 'react'
import { classes } from '#ui/classes.ts'
import { t } from '#ui/text.ts'
import styles from './controls.module.css'
import { SPEEDS } from './preferences.ts'

interface Props {
  subtitleCount: number
  chapter?: string
  hasPicture: boolean
  onNext?: () => void
  onHelp: () => void
}

export function Controls({ subtitleCount, chapter, hasPicture, onNext, onHelp }: Props): ReactNode {
  return (
    <>
      <MediaLoadingIndicator slot="centered-chrome" noAutohide className={styles.loading} />
      <MediaPlaybackRateMenu hidden anchor="auto" rates={SPEEDS} className={styles.menu} />
      {subtitleCount > 1 && <MediaCaptionsMenu hidden anchor="auto" className={styles.menu} />}
      <div className={styles.controls}>
        <MediaTimeRange className={styles.time} />
        <MediaControlBar className={styles.bar}>
          <MediaPlayButton />
          {onNext && (
            <button
              type="button"
              className={classes(styles.button, styles.wideOnly)}
              aria-label={t`Next video`}
              onClick={onNext}
            >
              <SkipForward size={18} fill="currentColor" />
            </button>
          )}
          <MediaMuteButton />
          <MediaVolumeRange className={classes(styles.volume, styles.wideOnly)} />
          <MediaTimeDisplay showDuration />
          <span className={styles.chapter} dir="auto">
            <span className={styles.wideOnly}>{chapter}</span>
          </span>
          {subtitleCount === 1 && <MediaCaptionsButton />}
          {subtitleCount > 1 && <MediaCaptionsMenuButton />}
          <MediaPlaybackRateMenuButton />
          <button
            type="button"
            className={classes(styles.button, styles.wideOnly)}
            aria-label={t`Keyboard shortcuts`}
            onClick={onHelp}
          >
            <Keyboard size={22} />
          </button>
          {hasPicture && <MediaPipButton />}
          <MediaFullscreenButton />
        </MediaControlBar>
      </div>
    </>
  )
}
