import type { ComponentType } from 'react'
import type { RouteObject } from 'react-router'
import { NotFound } from '#ui/not-found.tsx'
import { RouteFailure } from './failure.tsx'
import { Shell } from './shell.tsx'

/** Each page's code loads when it is first visited. */
const pages: Record<string, () => Promise<{ default: ComponentType }>> = {
  '/': () => import('#features/watch/pages/home.tsx'),
  '/video/:id': () => import('./video-route.tsx'),
  '/channel/:id': () => import('#features/watch/pages/channel.tsx'),
  '/search': () => import('#features/watch/pages/search.tsx'),
  '/member/:handle': () => import('#features/account/pages/member.tsx'),
  '/signin': () => import('#features/account/pages/sign-in.tsx'),
  '/signup': () => import('#features/account/pages/sign-up.tsx'),
  '/studio': () => import('#features/studio/pages/studio.tsx'),
  '/studio/upload': () => import('#features/studio/pages/upload.tsx'),
  '/forum': () => import('#features/forum/pages/forum.tsx'),
  '/forum/category/:id': () => import('#features/forum/pages/category.tsx'),
  '/forum/thread/:id': () => import('#features/forum/pages/thread.tsx'),
  '/hiring': () => import('#features/hiring/pages/openings.tsx'),
  '/hiring/opening/:id': () => import('#features/hiring/pages/opening.tsx'),
  '/curation': () => import('#features/curation/pages/curation.tsx'),
}

const pageRoutes = Object.entries(pages).map(([path, load]): RouteObject => ({
  path,
  lazy: async () => ({ Component: (await load()).default }),
}))

export const routes: RouteObject[] = [
  {
    Component: Shell,
    ErrorBoundary: RouteFailure,
    children: [
      {
        ErrorBoundary: RouteFailure,
        HydrateFallback: () => null,
        children: [...pageRoutes, { path: '*', element: <NotFound /> }],
      },
    ],
  },
]
