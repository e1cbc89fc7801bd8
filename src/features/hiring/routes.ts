import type { Pages } from '#client/pages.ts'

export const hiringPages: Pages = {
  '/hiring': () => import('./pages/openings.tsx'),
  '/hiring/opening/:id': () => import('./pages/opening.tsx'),
}
