import { Play } from 'lucide-react'
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react'
import { VideoCard, type Video } from '#client/videos/video-card.tsx'
import { Button } from '#ui/button.tsx'
import { Row } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import styles from './overlay.module.css'
import { usePreferences } from './preferences.ts'

const COUNTDOWN_SECONDS = 5

/** Leaving the page would take away what the viewer is writing, or has open. */
const isViewerBusy = (): boolean =>
  document.querySelector('[role=dialog][data-state=open], textarea:focus') !== null ||
  [...document.querySelectorAll('textarea')].some(({ value }) => value)

export function UpNext({ video, onPlay }: { video: Video; onPlay: () => void }): ReactNode {
  const { playsNext } = usePreferences()
  const [left, setLeft] = useState(playsNext ? COUNTDOWN_SECONDS : null)
  const [isDismissed, setDismissed] = useState(false)

  const tick = useEffectEvent(() => {
    if (left === null || isDismissed) return
    if (!playsNext || isViewerBusy()) return setLeft(null)
    setLeft(left > 1 ? left - 1 : null)
    if (left === 1) onPlay()
  })
  useEffect(() => {
    const timer = setInterval(() => tick(), 1000)
    return () => clearInterval(timer)
  }, [])

  if (isDismissed) return null
  return (
    <section className={styles.next} aria-label={t`Up next`}>
      <p>{left === null ? t`Up next` : t`Up next in ${left}`}</p>
      <VideoCard video={video} layout="row" />
      <Row gap={2}>
        <Button variant="primary" icon={Play} onClick={onPlay}>{t`Play next`}</Button>
        <Button onClick={() => setDismissed(true)}>{t`Not now`}</Button>
      </Row>
    </section>
  )
}
