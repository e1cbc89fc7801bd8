import type { Pages } from '#client/pages.ts'

export const studioPages: Pages = {
  '/studio': () => import('./pages/studio.tsx'),
  '/studio/upload': () => import('./pages/upload.tsx'),
  '/studio/video/:id': () => import('./pages/edit-video.tsx'),
  '/studio/dashboard': () => import('./pages/dashboard.tsx'),
  '/studio/notices': () => import('./pages/notices.tsx'),
  '/studio/channels': () => import('./pages/channels.tsx'),
  '/studio/channel/new': () => import('./pages/new-channel.tsx'),
  '/studio/channel/:id': () => import('./pages/edit-channel.tsx'),
}
