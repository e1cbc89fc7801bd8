import type { Pages } from '#client/pages.ts'

export const operatorPages: Pages = {
  '/operator': () => import('./pages/dashboard.tsx'),
  '/operator/content': () => import('./pages/content.tsx'),
  '/operator/categories': () => import('./pages/categories.tsx'),
  '/operator/featured': () => import('./pages/featured.tsx'),
  '/operator/accounts': () => import('./pages/accounts.tsx'),
  '/operator/permissions': () => import('./pages/permissions.tsx'),
  '/operator/programs': () => import('./pages/programs.tsx'),
  '/operator/settings': () => import('./pages/settings.tsx'),
  '/operator/log': () => import('./pages/log.tsx'),
}
