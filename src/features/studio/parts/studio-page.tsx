import { Upload } from 'lucide-react'
import type { ReactNode } from 'react'
import { config } from '#client/config.ts'
import { useMember } from '#client/session.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Page } from '#ui/page.tsx'
import { Tabs } from '#ui/tabs.tsx'
import { t } from '#ui/text.ts'
import { WithChannels, type Channels } from './with-channels.tsx'

export function StudioTabs(): ReactNode {
  const tabs = [
    { to: '/studio', label: t`Videos` },
    { to: '/studio/dashboard', label: t`Dashboard` },
    { to: '/studio/channels', label: t`Channels` },
    ...(config.gatewayFeatures ? [{ to: '/studio/notices', label: t`Notices` }] : []),
  ]
  return <Tabs label={t`Studio`} tabs={tabs} />
}

export function StudioFrame({ children }: { children: ReactNode }): ReactNode {
  return (
    <Page
      title={t`Studio`}
      action={
        useMember() && <ButtonLink to="/studio/upload" variant="primary" icon={Upload}>{t`Upload a video`}</ButtonLink>
      }
    >
      {children}
    </Page>
  )
}

/** One of the studio's tabs that need a channel. */
export function StudioPage({ children }: { children: (channels: Channels) => ReactNode }): ReactNode {
  return (
    <StudioFrame>
      <WithChannels>
        {(channels) => (
          <>
            <StudioTabs />
            {children(channels)}
          </>
        )}
      </WithChannels>
    </StudioFrame>
  )
}
