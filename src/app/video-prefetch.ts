import { prefetchVideo } from '#features/watch/prefetch.ts'

/** Long enough for a pointer that is only crossing a link to have left it. */
const LINGER_MS = 65

function prefetch({ target }: Event): void {
  const link = target instanceof Element ? target.closest('a[href^="/video/"]') : null
  const id = /^\/video\/(\d+)/.exec(link?.getAttribute('href') ?? '')?.[1]
  if (!id) return
  // The router tries again, and reports a failure.
  import('./video-route.tsx').catch(() => {})
  prefetchVideo(id)
}

/** Fetches the video page's code and data when a link to it is about to be followed. */
export function prefetchVideos(): void {
  let timer: ReturnType<typeof setTimeout>
  function afterLingering(event: Event): void {
    clearTimeout(timer)
    timer = setTimeout(prefetch, LINGER_MS, event)
  }
  document.addEventListener('pointerover', afterLingering)
  document.addEventListener('focusin', afterLingering)
  document.addEventListener('pointerdown', prefetch)
}
