import { ApolloProvider } from '@apollo/client/react'
import { render } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import type { ReactNode } from 'react'
import { createBrowserRouter, RouterProvider } from 'react-router'
import { onTestFinished } from 'vitest'
import { apollo } from '#client/graphql/apollo.ts'
import { useSession } from '#client/session.ts'

export const MEMBER = { id: '7', handle: 'ann', address: 'j4UxgNPhczqqaKPYTaQjPV4fqFZVdRQcQqWgRsRSh1jcD9rPm' }

/** Shows a page as the app would at `url`. `path` is its route, if that has parameters. */
export function renderPage(element: ReactNode, { url = '/', path = '*', member = null } = {}) {
  useSession.setState({ member })
  history.replaceState(null, '', url)
  const router = createBrowserRouter([{ path, element }])
  onTestFinished(() => router.dispose())
  render(
    <ApolloProvider client={apollo}>
      <RouterProvider router={router} />
    </ApolloProvider>,
  )
  return { router, user: userEvent.setup() }
}
