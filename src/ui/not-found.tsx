import { Compass } from 'lucide-react'
import type { ReactNode } from 'react'
import { ButtonLink } from './button.tsx'
import { Empty } from './empty.tsx'
import { Page } from './page.tsx'
import { t } from './text.ts'

interface Props {
  title?: string
  children?: string
  back?: { to: string; label: string }
}

export function NotFound({
  title = t`There is no such page`,
  children = t`Check the address for a typing mistake.`,
  back = { to: '/', label: t`Go to the home page` },
}: Props): ReactNode {
  return (
    <Page title={title} ownHeading>
      <h1 className="visually-hidden">{t`Not found`}</h1>
      <Empty icon={Compass} title={title} action={<ButtonLink to={back.to}>{back.label}</ButtonLink>}>
        {children}
      </Empty>
    </Page>
  )
}
