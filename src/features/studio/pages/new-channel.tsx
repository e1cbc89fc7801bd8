import type { ReactNode } from 'react'
import { useNavigate } from 'react-router'
import { MembersOnly } from '#client/members-only.tsx'
import { Card } from '#ui/layout.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { ChannelForm } from '../parts/channel-form.tsx'

export default function NewChannelPage(): ReactNode {
  const navigate = useNavigate()
  return (
    <Page title={t`New channel`} back={{ to: '/studio/channels', label: t`Channels` }}>
      <MembersOnly invitation={t`Sign in to create a channel.`}>
        {() => (
          <Card>
            <ChannelForm onSaved={() => void navigate('/studio/channels')} />
          </Card>
        )}
      </MembersOnly>
    </Page>
  )
}
