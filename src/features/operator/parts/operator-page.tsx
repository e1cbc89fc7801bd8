import { KeyRound, LogOut } from 'lucide-react'
import type { ReactNode } from 'react'
import { Navigate, useLocation, useSearchParams } from 'react-router'
import { ActionButton } from '#client/action-button.tsx'
import { config } from '#client/config.ts'
import { alwaysSendSession, apollo } from '#client/graphql/apollo.ts'
import { Query } from '#client/graphql/query.tsx'
import { isSessionEnded } from '#client/with-session.ts'
import { ButtonLink } from '#ui/button.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Page } from '#ui/page.tsx'
import { Tabs } from '#ui/tabs.tsx'
import { t } from '#ui/text.ts'
import { sectionsFor, type Right } from '../sections.ts'
import { EndOperatorSession, OwnRights } from '../session-queries.ts'
import { SecretForm } from './secret-form.tsx'

// The operator need not be a member.
alwaysSendSession()

export type May = (right: Right) => boolean

/** Loading the page anew forgets all that only the operator could see. */
async function signOut(): Promise<void> {
  await apollo.mutate({ mutation: EndOperatorSession }).catch((error: unknown) => {
    if (!isSessionEnded(error)) throw error
  })
  location.assign('/operator')
}

function Frame({ rights, children }: { rights: Right[]; children: (may: May) => ReactNode }): ReactNode {
  const path = useLocation().pathname.replace(/\/$/, '')
  const [tabs, isOperator] = [sectionsFor(rights), rights.includes('OPERATOR')]
  const wantsSecret = useSearchParams()[0].has('secret') && !isOperator
  const isOpen = tabs.some(({ to }) => to === path) && !wantsSecret
  if (tabs[0] && path === '/operator' && !isOpen && !wantsSecret) return <Navigate to={tabs[0].to} replace />

  const action = isOperator ? (
    <ActionButton variant="quiet" icon={LogOut} action={signOut}>{t`Leave`}</ActionButton>
  ) : (
    isOpen && <ButtonLink to="/operator?secret" variant="quiet" icon={KeyRound}>{t`Use the secret`}</ButtonLink>
  )
  return (
    <Page title={t`Operator`} action={action} width={tabs.length ? 'text' : 'form'}>
      {tabs.length > 0 && <Tabs label={t`Operator`} tabs={tabs} />}
      {isOpen ? children((right) => rights.includes(right)) : <SecretForm />}
    </Page>
  )
}

/** The frame of every page under `/operator`. It offers what the caller's rights open, and else asks for the secret. */
export function OperatorPage({ children }: { children: (may: May) => ReactNode }): ReactNode {
  if (!config.gatewayFeatures) return <NotFound />
  return (
    <Query query={OwnRights} variables={{}}>
      {({ ownRights }) => <Frame rights={ownRights}>{children}</Frame>}
    </Query>
  )
}
