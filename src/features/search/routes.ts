import type { Pages } from '#client/pages.ts'

export const searchPages: Pages = {
  '/search': () => import('./pages/search.tsx'),
}
