import type { Pages } from '#client/pages.ts'

export const membersPages: Pages = {
  '/member/:handle': () => import('./pages/member.tsx'),
}
