import type { Pages } from '#client/pages.ts'

export const networkPages: Pages = {
  '/network': () => import('./pages/storage.tsx'),
  '/network/distribution': () => import('./pages/distribution.tsx'),
  '/network/files': () => import('./pages/files.tsx'),
  '/network/rules': () => import('./pages/rules.tsx'),
}
