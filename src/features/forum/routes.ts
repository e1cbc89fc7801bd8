import type { Pages } from '#client/pages.ts'

export const forumPages: Pages = {
  '/forum': () => import('./pages/forum.tsx'),
  '/forum/latest': () => import('./pages/latest.tsx'),
  '/forum/top': () => import('./pages/top.tsx'),
  '/forum/unread': () => import('./pages/unread.tsx'),
  '/forum/tags': () => import('./pages/tags.tsx'),
  '/forum/tag': () => import('./pages/tag.tsx'),
  '/forum/archive': () => import('./pages/archive.tsx'),
  '/forum/log': () => import('./pages/log.tsx'),
  '/forum/reports': () => import('./pages/reports.tsx'),
  '/forum/deposits': () => import('./pages/deposits.tsx'),
  '/forum/new': () => import('./pages/new-thread.tsx'),
  '/forum/category/:id': () => import('./pages/category.tsx'),
  '/forum/thread/:id': () => import('./pages/thread.tsx'),
}
