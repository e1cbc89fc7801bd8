import type { ReactNode } from 'react'
import { LinkItem, List } from '#ui/list.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { useDestinations } from './navigation.tsx'

/** What a phone's bar has no room for. */
export default function MoreRoute(): ReactNode {
  return (
    <Page title={t`More`} width="form">
      <h2 className="visually-hidden">{t`Pages`}</h2>
      <List>
        {useDestinations().rest.map(({ to, label, Icon }) => (
          <LinkItem key={to} to={to} title={label} leading={<Icon size={20} />} />
        ))}
      </List>
    </Page>
  )
}
