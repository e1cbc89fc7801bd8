import type { Pages } from '#client/pages.ts'

export const studioPages: Pages = {
  '/studio': () => import('./pages/studio.tsx'),
  '/studio/upload': () => import('./pages/upload.tsx'),
}
