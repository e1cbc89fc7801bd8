import { Upload } from 'lucide-react'
import type { ReactNode } from 'react'
import { useMember } from '#client/session.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Page } from '#ui/page.tsx'
import { Tabs } from '#ui/tabs.tsx'
import { t } from '#ui/text.ts'
import { WithChannels, type Channels } from './with-channels.tsx'

/** The frame of the studio's three tabs. */
export function StudioPage({ children }: { children: (channels: Channels) => ReactNode }): ReactNode {
  const tabs = [
    { to: '/studio', label: t`Videos` },
    { to: '/studio/dashboard', label: t`Dashboard` },
    { to: '/studio/channels', label: t`Channels` },
  ]
  return (
    <Page
      title={t`Studio`}
      action={
        useMember() && <ButtonLink to="/studio/upload" variant="primary" icon={Upload}>{t`Upload a video`}</ButtonLink>
      }
    >
      <WithChannels>
        {(channels) => (
          <>
            <Tabs label={t`Studio`} tabs={tabs} />
            {children(channels)}
          </>
        )}
      </WithChannels>
    </Page>
  )
}
