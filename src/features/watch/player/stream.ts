/** Keeps a video element fed from whichever node works, at the same position when one takes over from another. */
import { delivers, raceNodes } from './nodes.ts'

/** `format` is this browser's trouble with the file, and `network` is nobody delivering it. */
export type Problem = 'network' | 'format'

interface Options {
  /** The same file on several nodes. */
  sources: () => string[]
  startAt: number
  autoPlay: boolean
  onProblem: (problem: Problem | null) => void
}

export interface Stream {
  /** Forgets which nodes failed, and goes on from where it stopped. */
  retry: () => void
  close: () => void
}

/** How long playback may wait without a byte arriving, and how long a node that failed is then left alone. */
const [STALL_MS, SHUN_MS] = [3000, 60_000]

export function openStream(video: HTMLVideoElement, { sources, startAt, autoPlay, onProblem }: Options): Stream {
  const closed = new AbortController()
  const failedAt = new Map<string, number>()
  let current: string | null = null
  let [shouldPlay, isChoosing, hasGivenUp] = [autoPlay, false, false]
  let lastSignOfLife = performance.now()
  /** Where the browser last refused bytes that did arrive. */
  let refusedAt = -Infinity

  const others = (): string[] =>
    sources().filter((url) => url !== current && performance.now() - (failedAt.get(url) ?? -Infinity) > SHUN_MS)

  function load(url: string): void {
    const position = video.currentTime || (current ? 0 : startAt)
    if (current && current !== url) failedAt.set(current, performance.now())
    current = url
    video.defaultPlaybackRate = video.playbackRate
    video.src = url
    if (position) video.currentTime = position
    // A browser may refuse to start by itself, and then the viewer presses play.
    if (shouldPlay) video.play().catch(() => {})
  }

  /** Runs one decision at a time. It gives a node to load, a problem to show, or null to go on waiting. */
  async function choose(decide: () => Promise<{ url: string } | Problem | null>): Promise<void> {
    if (isChoosing) return
    isChoosing = true
    const choice = await decide()
    isChoosing = false
    lastSignOfLife = performance.now()
    if (closed.signal.aborted || !choice) return
    hasGivenUp = typeof choice === 'string'
    onProblem(typeof choice === 'string' ? choice : null)
    if (typeof choice !== 'string') load(choice.url)
  }

  const start = (): Promise<void> =>
    choose(async () => {
      const urls = sources()
      const url = urls.length === 1 ? urls[0] : await raceNodes(urls)
      return url ? { url } : 'network'
    })

  /** Browsers report a missing file and an unknown codec alike. A file that arrives and fails twice is at fault itself. */
  const afterError = (): Promise<void> =>
    choose(async () => {
      const isDropped = video.error?.code === MediaError.MEDIA_ERR_NETWORK
      const rival = raceNodes(others())
      const isRepeat = Math.abs(video.currentTime - refusedAt) < 2
      if (isDropped && (await rival)) return { url: (await rival)! }
      const hasArrived = await delivers(current!)
      if (hasArrived && isRepeat) return isDropped ? 'network' : 'format'
      if (hasArrived) refusedAt = video.currentTime
      const url = (await rival) ?? (hasArrived ? current : null)
      return url ? { url } : 'network'
    })

  /** A slow node is better than none, so it is left only for one that answers. */
  const afterStall = (): Promise<void> =>
    choose(async () => {
      const [rival, isAlive] = [raceNodes(others()), delivers(current!)]
      const url = await rival
      if (!url && (await isAlive)) return null
      if (!isStarved()) return null
      return url ? { url } : 'network'
    })

  const isStarved = (): boolean =>
    video.readyState < video.HAVE_FUTURE_DATA &&
    !video.ended &&
    (!video.paused || video.networkState === video.NETWORK_LOADING)

  const watchdog = setInterval(() => {
    if (!current || hasGivenUp) return
    if (video.error) void afterError()
    else if (!isStarved()) lastSignOfLife = performance.now()
    else if (performance.now() - lastSignOfLife > STALL_MS) void afterStall()
  }, 500)

  function retry(): void {
    failedAt.clear()
    refusedAt = -Infinity
    onProblem(null)
    void start()
  }

  const on = (type: keyof HTMLVideoElementEventMap, listener: () => void): void =>
    video.addEventListener(type, listener, closed)
  on('error', () => void afterError())
  on('progress', () => (lastSignOfLife = performance.now()))
  on('play', () => (shouldPlay = true))
  on('pause', () => (shouldPlay &&= video.error !== null))
  on('playing', () => {
    hasGivenUp = false
    onProblem(null)
  })
  addEventListener('online', () => hasGivenUp && retry(), closed)
  void start()

  return {
    retry,
    close() {
      closed.abort()
      clearInterval(watchdog)
      // An element that has left the page would otherwise go on downloading.
      video.removeAttribute('src')
      video.load()
    },
  }
}
