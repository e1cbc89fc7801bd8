/** Long enough for a pointer that is only crossing a link to have left it. */
const LINGER_MS = 65

/** Fetches the video page's code and data when a link to it is about to be followed. */
export function prefetchVideos(): void {
  let timer: ReturnType<typeof setTimeout>

  const after = (ms: number) => (event: Event) => {
    clearTimeout(timer)
    const link = event.target instanceof Element ? event.target.closest('a[href^="/video/"]') : null
    const id = /^\/video\/(\d+)/.exec(link?.getAttribute('href') ?? '')?.[1]
    // What fails here is tried again, and reported, when the page opens.
    if (id)
      timer = setTimeout(
        () => void import('./video-route.tsx').then(({ prefetch }) => prefetch(id)).catch(() => {}),
        ms,
      )
  }
  document.addEventListener('pointerover', after(LINGER_MS))
  document.addEventListener('focusin', after(LINGER_MS))
  document.addEventListener('pointerdown', after(0))
}
