import type { Pages } from '#client/pages.ts'

export const curationPages: Pages = {
  '/curation': () => import('./pages/curation.tsx'),
}
