import { create } from 'zustand'
import { persist } from 'zustand/middleware'

export const SPEEDS = [0.25, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2]

interface Preferences {
  volume: number
  muted: boolean
  speed: number
  /** The language of the subtitles to show, or null for none. */
  subtitles: string | null
  playsNext: boolean
}

/** How the viewer left the player, kept in this browser for the next video. */
export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ volume: 1, muted: false, speed: 1, subtitles: null, playsNext: false }), {
    name: 'tributary.player',
    version: 1,
  }),
)

/** Sets the element up as the viewer likes it, and remembers what they change until the signal ends. */
export function applyPreferences(video: HTMLVideoElement, signal: AbortSignal): void {
  const { volume, muted, speed, subtitles } = usePreferences.getState()
  Object.assign(video, { volume, muted, playbackRate: speed })
  const tracks = (): TextTrack[] => [...video.textTracks].filter(({ kind }) => kind === 'subtitles')
  const showing = (): string | null => tracks().find(({ mode }) => mode === 'showing')?.language ?? null

  const wanted = tracks().find(({ language }) => language === subtitles)
  if (wanted) wanted.mode = 'showing'
  // A video that lacks the language must not erase the choice.
  let shown = showing()

  const remember = (target: EventTarget, type: string, read: () => Partial<Preferences>): void =>
    target.addEventListener(type, () => usePreferences.setState(read()), { signal })
  remember(video, 'volumechange', () => ({ volume: video.volume, muted: video.muted }))
  remember(video, 'ratechange', () => ({ speed: video.playbackRate }))
  remember(video.textTracks, 'change', () => (shown === showing() ? {} : { subtitles: (shown = showing()) }))
}
