import type { ReactNode } from 'react'
import { Page } from '#ui/page.tsx'
import { Tabs } from '#ui/tabs.tsx'
import { t } from '#ui/text.ts'
import { config } from './config.ts'
import { MembersOnly } from './members-only.tsx'
import type { Member } from './session.ts'

/** The frame of every page under `/settings`, whichever feature it belongs to. */
export function SettingsPage({ children }: { children: (member: Member) => ReactNode }): ReactNode {
  const tabs = [
    { to: '/settings', label: t`Profile` },
    { to: '/settings/money', label: t`Money` },
    { to: '/settings/security', label: t`Account` },
    ...(config.gatewayFeatures ? [{ to: '/settings/notifications', label: t`Notifications` }] : []),
  ]
  return (
    <Page title={t`Settings`}>
      <Tabs label={t`Settings`} tabs={tabs} />
      <MembersOnly invitation={t`Sign in to change your settings.`}>{children}</MembersOnly>
    </Page>
  )
}
