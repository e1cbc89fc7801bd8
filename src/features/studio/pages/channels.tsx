import { ChevronRight, Plus } from 'lucide-react'
import type { ReactNode } from 'react'
import { urlsOf } from '#client/assets.ts'
import { titleOf } from '#client/title.ts'
import { Avatar } from '#ui/avatar.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { Meta, Section } from '#ui/layout.tsx'
import { LinkItem, List } from '#ui/list.tsx'
import { plural, t } from '#ui/text.ts'
import { filesOfChannel } from '../files.ts'
import { UnfinishedFiles } from '../parts/file-status.tsx'
import { StudioPage } from '../parts/studio-page.tsx'

export default function ChannelsPage(): ReactNode {
  return (
    <StudioPage>
      {(channels) => (
        <Section
          title={t`Your channels`}
          action={<ButtonLink to="/studio/channel/new" icon={Plus}>{t`New channel`}</ButtonLink>}
        >
          <UnfinishedFiles files={channels.flatMap(filesOfChannel)} />
          <List>
            {channels.map((channel) => (
              <LinkItem
                key={channel.id}
                to={`/studio/channel/${channel.id}`}
                title={titleOf(channel)}
                leading={<Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} size={44} />}
                trailing={<ChevronRight size={18} />}
              >
                <Meta>
                  <span>{channel.isOwner ? t`Owner` : t`Collaborator`}</span>
                  <span>{plural(channel.followsNum, '# follower', '# followers')}</span>
                  {!channel.isPublic && <span>{t`Unlisted`}</span>}
                </Meta>
              </LinkItem>
            ))}
          </List>
        </Section>
      )}
    </StudioPage>
  )
}
