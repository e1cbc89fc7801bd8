import type { RouteObject } from 'react-router'
import type { Pages } from '#client/pages.ts'
import { accountPages } from '#features/account/routes.ts'
import { curationPages } from '#features/curation/routes.ts'
import { directoryPages } from '#features/directory/routes.ts'
import { forumPages } from '#features/forum/routes.ts'
import { hiringPages } from '#features/hiring/routes.ts'
import { membersPages } from '#features/members/routes.ts'
import { networkPages } from '#features/network/routes.ts'
import { notificationPages } from '#features/notifications/routes.ts'
import { operatorPages } from '#features/operator/routes.ts'
import { searchPages } from '#features/search/routes.ts'
import { studioPages } from '#features/studio/routes.ts'
import { embedPages, watchPages } from '#features/watch/routes.ts'
import { NotFound } from '#ui/not-found.tsx'
import { AccountLayer } from './account-layer.tsx'
import { RouteFailure } from './failure.tsx'
import { Shell } from './shell.tsx'
import { Site } from './site.tsx'

const pages: Pages = {
  ...accountPages,
  ...curationPages,
  ...directoryPages,
  ...forumPages,
  ...hiringPages,
  ...membersPages,
  ...networkPages,
  ...notificationPages,
  ...operatorPages,
  ...searchPages,
  ...studioPages,
  ...watchPages,
  '/channel/:id/playlists?': () => import('./channel-route.tsx'),
  '/directory/entity/:id': () => import('./entity-route.tsx'),
  '/drafts': () => import('./drafts-route.tsx'),
  '/more': () => import('./more-route.tsx'),
  '/playlist/:id': () => import('./playlist-route.tsx'),
  '/curation': () => import('./curation-route.tsx'),
  '/video/:id': () => import('./video-route.tsx'),
}

const routesOf = (pages: Pages): RouteObject[] =>
  Object.entries(pages).map(([path, load]) => ({
    path,
    lazy: async () => ({ Component: (await load()).default }),
  }))

const frames: RouteObject[] = [
  {
    Component: Shell,
    ErrorBoundary: RouteFailure,
    children: [
      {
        Component: AccountLayer,
        ErrorBoundary: RouteFailure,
        HydrateFallback: () => null,
        children: [...routesOf(pages), { path: '*', element: <NotFound /> }],
      },
    ],
  },
  { ErrorBoundary: RouteFailure, HydrateFallback: () => null, children: routesOf(embedPages) },
]

export const routes: RouteObject[] = [{ Component: Site, children: frames }]
