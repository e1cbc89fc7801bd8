import { lazy, Suspense, type ReactNode } from 'react'
import { Outlet } from 'react-router'
import { usePasswordRequests } from '#client/password-request.ts'

const PasswordPrompt = lazy(() => import('#features/account/parts/password-prompt.tsx'))

/** What the account has to say on any page. */
export function AccountLayer(): ReactNode {
  const request = usePasswordRequests(({ waiting }) => waiting[0])
  return (
    <>
      <Outlet />
      <Suspense>{request && <PasswordPrompt key={request.id} request={request} />}</Suspense>
    </>
  )
}
