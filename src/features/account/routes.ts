import type { Pages } from '#client/pages.ts'

export const accountPages: Pages = {
  '/signin': () => import('./pages/sign-in.tsx'),
  '/signin/extension': () => import('./pages/extension-sign-in.tsx'),
  '/signup': () => import('./pages/sign-up.tsx'),
  '/forgot-password': () => import('./pages/forgot-password.tsx'),
  '/confirm-email': () => import('./pages/confirm-email.tsx'),
  '/settings/security': () => import('./pages/security.tsx'),
}
