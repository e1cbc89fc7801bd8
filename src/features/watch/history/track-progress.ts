import { useSession } from '#client/session.ts'
import { saveProgress, viewerOf } from './history.ts'

const EVERY_MS = 10_000

/** Writes the position down from the first play on: now and then, at each pause, and when the returned function ends it. */
export function trackProgress(video: HTMLVideoElement, videoId: string): () => void {
  const done = new AbortController()
  const currentViewer = (): string => viewerOf(useSession.getState().member)
  const viewer = currentViewer()
  let [position, saved] = [NaN, NaN]
  let savedAt = -Infinity

  function save(): void {
    // What a member watched must not be left behind for the next visitor.
    if (Number.isNaN(position) || position === saved || viewer !== currentViewer()) return
    saved = position
    savedAt = performance.now()
    saveProgress(viewer, videoId, position)
  }

  function onTime(): void {
    if (!video.played.length) return
    position = video.currentTime
    if (video.paused || performance.now() - savedAt > EVERY_MS) save()
  }

  for (const type of ['timeupdate', 'pause']) video.addEventListener(type, onTime, done)
  document.addEventListener('visibilitychange', save, done)
  addEventListener('pagehide', save, done)
  return () => {
    done.abort()
    save()
  }
}
