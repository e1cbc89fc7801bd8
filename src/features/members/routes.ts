import type { Pages } from '#client/pages.ts'

export const membersPages: Pages = {
  '/member/:handle': () => import('./pages/member.tsx'),
  '/settings': () => import('./pages/profile.tsx'),
  '/settings/money': () => import('./pages/money.tsx'),
}
