import '#ui/base.css'
import { ApolloProvider } from '@apollo/client/react'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { createBrowserRouter } from 'react-router'
import { RouterProvider } from 'react-router/dom'
import { watchSession } from '#client/account.ts'
import { config, loadConfig } from '#client/config.ts'
import { apollo } from '#client/graphql/apollo.ts'
import { applyLook, useLook } from '#client/look.ts'
import { prefetchFeature } from '#features/watch/highlights.ts'
import { sendHistoryOnSignIn } from '#features/watch/history/follow-sign-in.ts'
import { Failure } from './failure.tsx'
import { prepareForOffline } from './offline.ts'
import { tolerateTranslation } from './page-translation.ts'
import { routes } from './routes.tsx'
import { prefetchVideos } from './video-prefetch.ts'

tolerateTranslation()

const root = createRoot(document.getElementById('root')!)
// Made first, so that the page's code loads while the configuration does.
const router = createBrowserRouter(routes)

loadConfig().then(
  () => {
    applyLook(config.look)
    useLook.setState({ isKilled: config.isKilled === true })
    watchSession()
    if (location.pathname === '/') void prefetchFeature()
    sendHistoryOnSignIn()
    prefetchVideos()
    prepareForOffline()
    root.render(
      <StrictMode>
        <ApolloProvider client={apollo}>
          <RouterProvider router={router} />
        </ApolloProvider>
      </StrictMode>,
    )
  },
  (error: unknown) => root.render(<Failure error={error} />),
)
