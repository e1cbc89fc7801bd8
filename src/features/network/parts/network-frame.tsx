import type { ReactNode } from 'react'
import { useMember } from '#client/session.ts'
import { Muted, Stack } from '#ui/layout.tsx'
import { Page } from '#ui/page.tsx'
import { Tabs } from '#ui/tabs.tsx'
import { t } from '#ui/text.ts'

/** The heading and tabs that the pages share. `title` names the one that is open. */
export function NetworkFrame({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const own = [
    { to: '/network/files', label: t`Files` },
    { to: '/network/rules', label: t`Rules` },
  ]
  const tabs = [
    { to: '/network', label: t`Storage` },
    { to: '/network/distribution', label: t`Distribution` },
    ...(useMember() ? own : []),
  ]
  return (
    <Page title={title} ownHeading>
      <Stack gap={1}>
        <h1>{t`Network`}</h1>
        <Muted>{t`Members run the nodes that keep every file and deliver it to viewers.`}</Muted>
      </Stack>
      <Tabs label={t`Network`} tabs={tabs} />
      <h2 className="visually-hidden">{title}</h2>
      {children}
    </Page>
  )
}
