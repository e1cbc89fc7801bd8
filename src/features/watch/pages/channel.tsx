import { Ban, Clapperboard, Rss } from 'lucide-react'
import { lazy, Suspense, useState, type ReactNode } from 'react'
import { Link, useMatch, useParams } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import { memberPath } from '#client/byline.tsx'
import { config } from '#client/config.ts'
import { sendsSession } from '#client/graphql/apollo.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { HiddenHereNotice, HiddenNotice, useHiddenHere } from '#client/hidden-notice.tsx'
import { ReportButton } from '#client/reports/reporting.tsx'
import { useMember } from '#client/session.ts'
import { titleOf } from '#client/title.ts'
import { LISTED } from '#client/videos/queries.ts'
import { formatViews } from '#client/videos/video-card.tsx'
import { Avatar } from '#ui/avatar.tsx'
import { Button, ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { formatAge } from '#ui/format.ts'
import { Meta, Row, Stack } from '#ui/layout.tsx'
import { Page } from '#ui/page.tsx'
import { Picture } from '#ui/picture.tsx'
import { Tabs } from '#ui/tabs.tsx'
import { plural, t } from '#ui/text.ts'
import { Folded } from '../parts/folded.tsx'
import { FollowButton, formatFollowers } from '../parts/follow-button.tsx'
import { LinkedText } from '../parts/linked-text.tsx'
import { Missing } from '../parts/missing.tsx'
import { SortedVideos } from '../parts/sorted-videos.tsx'
import { ChannelDetails } from '../queries.ts'
import styles from './channel.module.css'

const BansDialog = lazy(() => import('../parts/bans-dialog.tsx'))

type Channel = NonNullable<ResultOf<typeof ChannelDetails>['channel']>

function Actions({ channel: { id, ownerMember } }: { channel: Channel }): ReactNode {
  const member = useMember()
  const isOwn = member !== null && member.id === ownerMember?.id
  const [showsBans, setShowsBans] = useState(false)
  return (
    <Row gap={2}>
      {isOwn ? (
        <>
          <ButtonLink to={`/studio/channel/${id}`} icon={Clapperboard}>{t`Manage`}</ButtonLink>
          <Button icon={Ban} onClick={() => setShowsBans(true)}>{t`Banned members`}</Button>
        </>
      ) : (
        <FollowButton channelId={id} />
      )}
      {config.gatewayFeatures && (
        <ButtonLink to={`/feeds/channel/${id}.xml`} reloadDocument variant="quiet" icon={Rss}>{t`Feed`}</ButtonLink>
      )}
      {!isOwn && <ReportButton item={{ kind: 'Channel', id }} />}
      <Suspense>{showsBans && <BansDialog channelId={id} onClose={() => setShowsBans(false)} />}</Suspense>
    </Row>
  )
}

function Notices({ channel: { id, isCensored, ownerMember } }: { channel: Channel }): ReactNode {
  const member = useMember()
  const isOwn = member !== null && member.id === ownerMember?.id
  const reasonFor = useHiddenHere('Channel', sendsSession() ? [id] : [])
  return (
    <>
      {isCensored && <HiddenNotice kind="Channel" id={id} isOwn={isOwn} />}
      <HiddenHereNotice reason={reasonFor(id)} />
    </>
  )
}

function Header({ channel, videoCount }: { channel: Channel; videoCount: number }): ReactNode {
  const { ownerMember, description } = channel
  const [avatars, covers] = [urlsOf(channel.avatarPhoto), urlsOf(channel.coverPhoto)]
  return (
    <header className={styles.header}>
      <div className={styles.cover}>
        <Picture
          sources={covers.length ? covers : avatars}
          className={covers.length ? undefined : styles.wash}
          isUrgent
        />
      </div>
      <div className={styles.identity}>
        <Avatar name={titleOf(channel)} sources={avatars} size={104} />
        <Stack gap={1} className={styles.name}>
          <h1 dir="auto">{titleOf(channel)}</h1>
          <Meta>
            <span>{formatFollowers(channel.followsNum)}</span>
            <span>{plural(videoCount, '# video', '# videos')}</span>
            <span>{formatViews(channel.videoViewsNum)}</span>
          </Meta>
        </Stack>
        <Actions channel={channel} />
      </div>
      <Stack gap={1} className={styles.about}>
        {description && (
          <Folded lines={3}>
            <LinkedText>{description}</LinkedText>
          </Folded>
        )}
        <Meta>
          {ownerMember && (
            <Link to={memberPath(ownerMember.handle)}>
              <bdi>{`@${ownerMember.handle}`}</bdi>
            </Link>
          )}
          <span>{t`Created ${formatAge(new Date(channel.createdAt))}`}</span>
        </Meta>
      </Stack>
    </header>
  )
}

/** `playlists` fills the second tab. */
export function ChannelPage({
  playlists,
}: {
  playlists: (channelId: string, ownerId: string) => ReactNode
}): ReactNode {
  const { id = '' } = useParams()
  const showsPlaylists = useMatch('/channel/:id/playlists') && config.gatewayFeatures
  const tabs = [
    { to: `/channel/${id}`, label: t`Videos` },
    { to: `/channel/${id}/playlists`, label: t`Playlists` },
  ]
  const filter = { channel: { id_eq: id } }
  const grid = (
    <SortedVideos
      filter={filter}
      showsChannel={false}
      empty={
        <Empty icon={Clapperboard} title={t`No videos yet`}>{t`Follow this channel to see what it publishes.`}</Empty>
      }
    />
  )
  return (
    <Query query={ChannelDetails} variables={{ id, videos: { AND: [LISTED, filter] } }} ahead={!showsPlaylists && grid}>
      {({ channel, videos }) =>
        channel ? (
          <Page title={titleOf(channel)} ownHeading width="full">
            <Notices channel={channel} />
            <Header channel={channel} videoCount={videos.totalCount} />
            {config.gatewayFeatures && channel.ownerMember && <Tabs label={t`Channel`} tabs={tabs} />}
            {showsPlaylists && channel.ownerMember ? playlists(id, channel.ownerMember.id) : grid}
          </Page>
        ) : (
          <Missing
            key={id}
            title={t`This channel is not available`}
          >{t`It may have been deleted, or hidden by a curator.`}</Missing>
        )
      }
    </Query>
  )
}
