import { Clapperboard } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link, useParams } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import { memberPath } from '#client/byline.tsx'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { Avatar } from '#ui/avatar.tsx'
import { Empty } from '#ui/empty.tsx'
import { formatAge } from '#ui/format.ts'
import { NotFound } from '#ui/not-found.tsx'
import { Page } from '#ui/page.tsx'
import { ProfileHeader } from '#ui/profile-header.tsx'
import { t } from '#ui/text.ts'
import { VideoGrid } from '#client/videos/video-grid.tsx'
import { ChannelDetails } from '../queries.ts'

export default function ChannelPage(): ReactNode {
  const { id = '' } = useParams()
  return (
    <Query query={ChannelDetails} variables={{ id }}>
      {({ channel }) =>
        channel ? (
          <Page title={titleOf(channel)} ownHeading width="full">
            <ProfileHeader
              name={titleOf(channel)}
              about={channel.description}
              avatar={<Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} size={80} />}
            >
              {channel.ownerMember && (
                <Link to={memberPath(channel.ownerMember.handle)}>
                  <bdi>{`@${channel.ownerMember.handle}`}</bdi>
                </Link>
              )}
              <span>{t`Created ${formatAge(new Date(channel.createdAt))}`}</span>
            </ProfileHeader>
            <VideoGrid
              filter={{ channel: { id_eq: id } }}
              empty={
                <Empty
                  icon={Clapperboard}
                  title={t`No videos yet`}
                >{t`Come back later to see what this channel publishes.`}</Empty>
              }
            />
          </Page>
        ) : (
          <NotFound
            title={t`This channel is not available`}
          >{t`It may have been deleted, or hidden by a curator.`}</NotFound>
        )
      }
    </Query>
  )
}
