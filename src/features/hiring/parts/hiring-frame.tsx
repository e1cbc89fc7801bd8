import type { ReactNode } from 'react'
import { useMember } from '#client/session.ts'
import { Muted, Row, Stack } from '#ui/layout.tsx'
import { Page } from '#ui/page.tsx'
import { Tabs } from '#ui/tabs.tsx'
import { t } from '#ui/text.ts'

/** The heading and tabs that the overviews share. `title` names the one that is open. */
export function HiringFrame({
  title,
  action,
  children,
}: {
  title: string
  action?: ReactNode
  children: ReactNode
}): ReactNode {
  const own = [
    { to: '/hiring/applications', label: t`Applications` },
    { to: '/hiring/roles', label: t`Roles` },
  ]
  const tabs = [
    { to: '/hiring', label: t`Openings` },
    { to: '/hiring/groups', label: t`Groups` },
    ...(useMember() ? own : []),
  ]
  return (
    <Page title={title} ownHeading>
      <Row justify="space-between">
        <Stack gap={1}>
          <h1>{t`Hiring`}</h1>
          <Muted>{t`The network pays members to run it. Find a role that suits you.`}</Muted>
        </Stack>
        {action}
      </Row>
      <Tabs label={t`Hiring`} tabs={tabs} />
      <h2 className="visually-hidden">{title}</h2>
      {children}
    </Page>
  )
}
