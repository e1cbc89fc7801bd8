import type { Pages } from '#client/pages.ts'

export const notificationPages: Pages = {
  '/notifications': () => import('./pages/inbox.tsx'),
  '/settings/notifications': () => import('./pages/preferences.tsx'),
  '/unsubscribe': () => import('./pages/unsubscribe.tsx'),
}
