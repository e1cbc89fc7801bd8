import type { ReactNode } from 'react'
import { useLocation } from 'react-router'
import { ButtonLink } from '#ui/button.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { useMember, type Member } from './session.ts'

const WAYS_IN = ['/signin', '/signin/extension', '/signup', '/forgot-password'] as const

/** The address of the sign-in page, from which the member comes back to here. */
export function useSignInPath(page: (typeof WAYS_IN)[number] = '/signin'): string {
  const { pathname, search } = useLocation()
  if (WAYS_IN.some((way) => way === pathname)) return page + search
  return pathname === '/' ? page : `${page}?${new URLSearchParams({ next: pathname + search })}`
}

export function MembersOnly({
  invitation,
  children,
}: {
  invitation: string
  children: (member: Member) => ReactNode
}): ReactNode {
  const [member, signInPath] = [useMember(), useSignInPath()]
  return member ? (
    children(member)
  ) : (
    <Notice action={<ButtonLink to={signInPath} variant="primary">{t`Sign in`}</ButtonLink>}>{invitation}</Notice>
  )
}
