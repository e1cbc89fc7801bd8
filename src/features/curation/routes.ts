import type { Pages } from '#client/pages.ts'

/** `/curation` itself joins parts of other features, so the app puts it together. */
export const curationPages: Pages = {
  '/curation/groups': () => import('./pages/groups.tsx'),
  '/curation/log': () => import('./pages/log.tsx'),
  '/curation/words': () => import('./pages/words.tsx'),
}
