import { useDeferredValue, type ComponentProps, type ReactNode } from 'react'
import { Navigate, useSearchParams } from 'react-router'
import { useMember } from '#client/session.ts'
import { Page } from '#ui/page.tsx'

/** Where the visitor came from, if that is on this site. */
export function useNextPath(): string {
  const next = useSearchParams()[0].get('next') ?? ''
  return /^\/(?![/\\])\S*$/.test(next) ? next : '/'
}

/** A page for visitors. Once they are signed in, it sends them back. */
export function SignedOutPage(props: ComponentProps<typeof Page>): ReactNode {
  const next = useNextPath()
  // Leaving is a task of its own, apart from the one in which the rest of the app learns of the member.
  return useDeferredValue(useMember()) ? <Navigate replace to={next} /> : <Page {...props} width="form" />
}
