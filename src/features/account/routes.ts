import type { Pages } from '#client/pages.ts'

export const accountPages: Pages = {
  '/signin': () => import('./pages/sign-in.tsx'),
  '/signup': () => import('./pages/sign-up.tsx'),
}
