import { lazy, Suspense, useDeferredValue, type ReactNode } from 'react'
import { Outlet } from 'react-router'
import { Contained, Optional } from '#client/contained.tsx'
import { usePasswordRequests } from '#client/password-request.ts'
import { useMember } from '#client/session.ts'

const PasswordPrompt = lazy(() => import('#features/account/parts/password-prompt.tsx'))
const PhraseReminder = lazy(() => import('#features/account/parts/phrase-reminder.tsx'))

/** What the account has to say on any page. */
export function AccountLayer(): ReactNode {
  const member = useDeferredValue(useMember())
  const request = usePasswordRequests(({ waiting }) => waiting[0])
  return (
    <>
      <Optional>{member && <PhraseReminder address={member.address} />}</Optional>
      <Outlet />
      <Contained input={request}>
        <Suspense>{request && <PasswordPrompt key={request.id} request={request} />}</Suspense>
      </Contained>
    </>
  )
}
