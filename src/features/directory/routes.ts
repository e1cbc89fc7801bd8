import type { Pages } from '#client/pages.ts'

/** The pages that play videos are put together in `src/app`. */
export const directoryPages: Pages = {
  '/playlists': () => import('./playlists/playlists-page.tsx'),
}
