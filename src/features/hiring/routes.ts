import type { Pages } from '#client/pages.ts'

export const hiringPages: Pages = {
  '/hiring': () => import('./pages/openings.tsx'),
  '/hiring/opening/:id': () => import('./pages/opening.tsx'),
  '/hiring/upcoming/:id': () => import('./pages/upcoming.tsx'),
  '/hiring/applications': () => import('./pages/applications.tsx'),
  '/hiring/roles': () => import('./pages/roles.tsx'),
  '/hiring/groups': () => import('./pages/groups.tsx'),
  '/hiring/group/:id': () => import('./pages/group.tsx'),
  '/hiring/group/:id/new': () => import('./pages/new-opening.tsx'),
}
