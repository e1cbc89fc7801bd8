import type { Pages } from '#client/pages.ts'

/** The pages that play videos are put together in `src/app`. */
export const directoryPages: Pages = {
  '/directory': () => import('./pages/classes.tsx'),
  '/directory/class/:id': () => import('./pages/entities.tsx'),
  '/directory/class/:id/import': () => import('./pages/import-entities.tsx'),
  '/directory/class/:id/new': () => import('./pages/new-entity.tsx'),
  '/directory/class/:id/permissions': () => import('./pages/permissions.tsx'),
  '/directory/class/:id/schemas': () => import('./pages/schemas.tsx'),
  '/directory/entity/:id/edit': () => import('./pages/edit-entity.tsx'),
  '/directory/groups': () => import('./pages/groups.tsx'),
  '/directory/import': () => import('./pages/import-classes.tsx'),
  '/directory/log': () => import('./pages/log.tsx'),
  '/playlists': () => import('./playlists/playlists-page.tsx'),
}
