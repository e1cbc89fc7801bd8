import type { Pages } from '#client/pages.ts'
import HomePage from './pages/home.tsx'

export const watchPages: Pages = {
  // Most visits begin here, and the other pages of videos share its parts, so it comes with the app.
  '/': () => Promise.resolve({ default: HomePage }),
  '/category/:id': () => import('./pages/category.tsx'),
  '/following': () => import('./pages/following.tsx'),
  '/history': () => import('./pages/history.tsx'),
  '/popular': () => import('./pages/popular.tsx'),
}

/** Shown without the shell. */
export const embedPages: Pages = { '/embed/:id': () => import('./pages/embed.tsx') }
