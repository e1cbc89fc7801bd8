import { Clapperboard, UsersRound } from 'lucide-react'
import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { MembersOnly } from '#client/members-only.tsx'
import { LISTED } from '#client/videos/queries.ts'
import { VideoGrid } from '#client/videos/video-grid.tsx'
import { Empty } from '#ui/empty.tsx'
import { Section } from '#ui/layout.tsx'
import { Page } from '#ui/page.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { ChannelList } from '../parts/channel-list.tsx'
import { Follows } from '../queries.ts'

function Suggestions(): ReactNode {
  return (
    <Section title={t`Channels to follow`}>
      <ChannelList where={{ videos_some: LISTED }} limit={12} />
    </Section>
  )
}

function Followed({ channelIds }: { channelIds: string[] }): ReactNode {
  if (!channelIds.length) {
    return (
      <>
        <Empty icon={UsersRound} title={t`You follow no channels yet`}>
          {t`Follow one, and its new videos will gather here.`}
        </Empty>
        <Suggestions />
      </>
    )
  }
  return (
    <>
      <ChannelList where={{ id_in: channelIds }} limit={channelIds.length} />
      <Section title={t`Latest`}>
        <VideoGrid
          filter={{ channel: { id_in: channelIds } }}
          empty={
            <Empty icon={Clapperboard} title={t`No videos yet`}>{t`What these channels publish will show here.`}</Empty>
          }
        />
      </Section>
    </>
  )
}

export default function FollowingPage(): ReactNode {
  return (
    <Page title={t`Following`} width="full">
      <MembersOnly invitation={t`Sign in to follow channels and see their new videos here.`}>
        {() => (
          <Query query={Follows} variables={{}} skeleton={<Skeleton shape="tiles" count={8} />}>
            {({ accountData }) => (
              <Followed channelIds={accountData.followedChannels.map(({ channelId }) => channelId)} />
            )}
          </Query>
        )}
      </MembersOnly>
    </Page>
  )
}
