import { useState } from 'react'
import { useSearchParams } from 'react-router'
import type { Video } from '#client/videos/video-card.tsx'

/** One sitting's way through a playlist. */
export interface Run {
  order: Video[]
  current: Video | undefined
  /** False until the viewer has asked for a video. */
  isStarted: boolean
  /** Changes with each turn, also when a single video follows itself. */
  turn: string
  isShuffled: boolean
  isRepeating: boolean
  play: (video: Video) => void
  playNext: (() => void) | undefined
  toggleShuffle: () => void
  toggleRepeat: () => void
}

/** The video that plays stands in the address, so that a link or a reload comes back to it. */
export function useRun(videos: Video[]): Run {
  const [params, setParams] = useSearchParams()
  const [ranks, setRanks] = useState<Map<string, number> | null>(null)
  const [isRepeating, setRepeating] = useState(false)
  const [turns, setTurns] = useState(0)

  const order = ranks ? videos.toSorted((a, b) => (ranks.get(a.id) ?? 1) - (ranks.get(b.id) ?? 1)) : videos
  const asked = order.find(({ id }) => id === params.get('v'))
  const current = asked ?? order[0]
  const next = order[order.indexOf(current!) + 1] ?? (isRepeating ? order[0] : undefined)

  function play(video: Video): void {
    if (video === current) setTurns(turns + 1)
    setParams({ v: video.id }, { replace: true, preventScrollReset: true })
  }

  return {
    order,
    current,
    isStarted: asked !== undefined,
    turn: `${current?.id}.${turns}`,
    isShuffled: ranks !== null,
    isRepeating,
    play,
    playNext: next && (() => play(next)),
    toggleShuffle: () =>
      setRanks(ranks ? null : new Map(videos.map((video) => [video.id, video === current ? -1 : Math.random()]))),
    toggleRepeat: () => setRepeating(!isRepeating),
  }
}
