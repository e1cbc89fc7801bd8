import type { Pages } from '#client/pages.ts'

export const forumPages: Pages = {
  '/forum': () => import('./pages/forum.tsx'),
  '/forum/category/:id': () => import('./pages/category.tsx'),
  '/forum/thread/:id': () => import('./pages/thread.tsx'),
}
