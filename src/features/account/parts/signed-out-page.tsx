import type { ReactNode } from 'react'
import { Navigate, useSearchParams } from 'react-router'
import { useMember } from '#client/session.ts'
import { Page } from '#ui/page.tsx'

/** A page for visitors. Once they are signed in, it sends them back to where they came from, if that is on this site. */
export function SignedOutPage({
  title,
  intro,
  children,
}: {
  title: string
  intro: string
  children: ReactNode
}): ReactNode {
  const next = useSearchParams()[0].get('next') ?? ''
  if (useMember()) return <Navigate replace to={/^\/(?![/\\])\S*$/.test(next) ? next : '/'} />
  return (
    <Page title={title} intro={intro} width="form">
      {children}
    </Page>
  )
}
