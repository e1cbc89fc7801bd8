import type { Pages } from '#client/pages.ts'

export const watchPages: Pages = {
  '/': () => import('./pages/home.tsx'),
  '/channel/:id': () => import('./pages/channel.tsx'),
}
