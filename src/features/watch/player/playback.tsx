import { CloudUpload, EyeOff, FileX } from 'lucide-react'
import { useEffect, useReducer, useRef, useState, type ReactNode } from 'react'
import { useLocation, useSearchParams } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import { fetchQuery, refreshScreen } from '#client/graphql/apollo.ts'
import { titleOf } from '#client/title.ts'
import { Button } from '#ui/button.tsx'
import { t } from '#ui/text.ts'
import { countView } from '../operations/count-view.ts'
import { VideoDetails, type FullVideo } from '../queries.ts'
import { chaptersOf, parseLinkTime } from '../times.ts'
import { Frame, Player, type PlayerProps } from './player.tsx'
import { Screen } from './screen.tsx'

const RECHECK_MS = 4000

interface Props extends Pick<PlayerProps, 'autoPlay' | 'onNext' | 'endScreen'> {
  video: FullVideo
  /** Where to start unless the address names a time. Null until that is known. */
  resumeAt: number | null
  /** Runs while there is a player, like an effect. It must be the same function from one render to the next. */
  whilePlayable?: (element: HTMLVideoElement, videoId: string) => () => void
}

function Playable({ video, resumeAt, whilePlayable, ...props }: Props): ReactNode {
  const element = useRef<HTMLVideoElement>(null)
  const { id, mediaMetadata } = video
  const time = parseLinkTime(useSearchParams()[0].get('t'))
  const linkedAt = time !== null && time < (video.duration || Infinity) ? time : null

  useEffect(() => whilePlayable?.(element.current!, id), [whilePlayable, id])

  // The node that wins the race for the file is then the first choice for its subtitles and poster too.
  const [, chooseNodesAgain] = useReducer((count: number) => count + 1, 0)

  useEffect(() => {
    const done = new AbortController()
    // A view that cannot be counted is nothing to trouble the viewer with.
    const count = (): void => void countView(id).catch(() => {})
    element.current!.addEventListener('playing', count, { once: true, signal: done.signal })
    element.current!.addEventListener('loadstart', chooseNodesAgain, done)
    return () => done.abort()
  }, [id])

  // For the lock screen and the system's media keys.
  const [title, artist, src] = [titleOf(video), titleOf(video.channel), urlsOf(video.thumbnailPhoto)[0]]
  useEffect(() => {
    if (!('mediaSession' in navigator)) return
    navigator.mediaSession.metadata = new MediaMetadata({ title, artist, artwork: src ? [{ src }] : [] })
    return () => void (navigator.mediaSession.metadata = null)
  }, [title, artist, src])

  // Each click on a time makes a new location, also a second click on the same one.
  const { key } = useLocation()
  const followedKey = useRef(key)
  useEffect(() => {
    if (key === followedKey.current || linkedAt === null) return
    followedKey.current = key
    const player = element.current!
    player.currentTime = linkedAt
    player.play().catch(() => {})
    player.scrollIntoView({ block: 'nearest' })
  }, [key, linkedAt])

  const subtitles = video.subtitles
    .map(({ id, language, asset }) => ({ id, language: language ?? 'und', sources: urlsOf(asset) }))
    .filter(({ sources }) => sources.length)
  return (
    <Player
      {...props}
      ref={element}
      sources={urlsOf(video.media)}
      posters={urlsOf(video.thumbnailPhoto)}
      subtitles={subtitles}
      chapters={chaptersOf(video.description, video.duration)}
      stated={{ hasPicture: Boolean(mediaMetadata?.pixelWidth), codec: mediaMetadata?.encoding?.codecName ?? null }}
      startAt={linkedAt ?? resumeAt ?? 0}
    />
  )
}

function Uploading({ video: { id, thumbnailPhoto } }: { video: FullVideo }): ReactNode {
  useEffect(() => {
    async function look(): Promise<void> {
      const { video } = await fetchQuery(VideoDetails, { id })
      if (video?.media?.isAccepted !== false) await refreshScreen()
    }
    const timer = setInterval(() => document.hidden || void look().catch(() => {}), RECHECK_MS)
    return () => clearInterval(timer)
  }, [id])
  return (
    <Screen icon={CloudUpload} title={t`This video is still being uploaded`} backdrop={urlsOf(thumbnailPhoto)}>
      {t`It will start here as soon as it has arrived.`}
    </Screen>
  )
}

/** A video's player, or the reason why there is none. Give it the video's id as its key. */
export function Playback(props: Props): ReactNode {
  const { media, isExplicit } = props.video
  const [isConfirmed, setConfirmed] = useState(false)

  function content(): ReactNode {
    if (!media) return <Screen icon={FileX} title={t`This video’s file has been removed`} />
    if (isExplicit && !isConfirmed) {
      const action = <Button variant="primary" onClick={() => setConfirmed(true)}>{t`Watch anyway`}</Button>
      return (
        <Screen icon={EyeOff} title={t`This video is marked as explicit`} action={action}>
          {t`Its publisher says it is meant for adults.`}
        </Screen>
      )
    }
    if (!media.isAccepted) return <Uploading video={props.video} />
    return props.resumeAt !== null && <Playable key={media.id} {...props} autoPlay={props.autoPlay || isConfirmed} />
  }
  return <Frame>{content()}</Frame>
}
