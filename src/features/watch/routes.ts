import type { Pages } from '#client/pages.ts'

export const watchPages: Pages = {
  '/': () => import('./pages/home.tsx'),
  '/category/:id': () => import('./pages/category.tsx'),
  '/channel/:id': () => import('./pages/channel.tsx'),
  '/following': () => import('./pages/following.tsx'),
  '/history': () => import('./pages/history.tsx'),
  '/popular': () => import('./pages/popular.tsx'),
}

/** Shown without the shell. */
export const embedPages: Pages = { '/embed/:id': () => import('./pages/embed.tsx') }
