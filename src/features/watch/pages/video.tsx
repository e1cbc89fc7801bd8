import { useQuery } from '@apollo/client/react'
import { useEffect, useState, type ReactNode } from 'react'
import { Link, useNavigate, useParams } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import { sendsSession } from '#client/graphql/apollo.ts'
import { Query } from '#client/graphql/query.tsx'
import { HiddenHereNotice, HiddenNotice, useHiddenHere } from '#client/hidden-notice.tsx'
import { useMember } from '#client/session.ts'
import { titleOf } from '#client/title.ts'
import { Avatar } from '#ui/avatar.tsx'
import { Later } from '#ui/later.tsx'
import { Muted, Row, Stack } from '#ui/layout.tsx'
import { Page } from '#ui/page.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { CommentSection } from '../comments/comment-section.tsx'
import { isUnfinished, positionOf } from '../history/history.ts'
import { trackProgress } from '../history/track-progress.ts'
import { AboutVideo } from '../parts/about-video.tsx'
import { FollowButton, formatFollowers } from '../parts/follow-button.tsx'
import { MissingVideo } from '../parts/missing.tsx'
import { RelatedList } from '../parts/related-list.tsx'
import { VideoActions } from '../parts/video-actions.tsx'
import { Playback } from '../player/playback.tsx'
import { Frame } from '../player/player.tsx'
import { UpNext } from '../player/up-next.tsx'
import { wasJustFetched } from '../prefetch.ts'
import { RelatedVideos, VideoDetails, type FullVideo } from '../queries.ts'
import { mixRelated, nextAmong, opened, relatedTo } from '../related.ts'
import styles from './video.module.css'

/** More buttons for the row under the title. */
type Actions = (video: FullVideo) => ReactNode

function Stage({ video, position }: { video: FullVideo; position: number | null }): ReactNode {
  const navigate = useNavigate()
  // The list beside the video is what asks for these.
  const { data } = useQuery(RelatedVideos, { variables: relatedTo(video), fetchPolicy: 'cache-only' })
  const next = data && nextAmong(mixRelated(data))
  const playNext = (): void => void navigate(`/video/${next!.id}`)
  useEffect(() => void opened.add(video.id), [video.id])
  return (
    <Playback
      video={video}
      resumeAt={position && (isUnfinished(position, video.duration) ? position : 0)}
      autoPlay
      whilePlayable={trackProgress}
      onNext={next && playNext}
      endScreen={next && <UpNext video={next} onPlay={playNext} />}
    />
  )
}

function Details({ video, actions }: { video: FullVideo; actions: Actions }): ReactNode {
  const { channel } = video
  const member = useMember()
  return (
    <Stack gap={3}>
      <h1 dir="auto">{titleOf(video)}</h1>
      <Row justify="space-between">
        <div className={styles.channel}>
          <Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} size={44} />
          <div>
            <Link to={`/channel/${channel.id}`}>
              <strong dir="auto">{titleOf(channel)}</strong>
            </Link>
            <Muted>{formatFollowers(channel.followsNum)}</Muted>
          </div>
          {(!member || member.id !== channel.ownerMember?.id) && <FollowButton channelId={channel.id} />}
        </div>
        <VideoActions video={video}>{actions(video)}</VideoActions>
      </Row>
      <AboutVideo video={video} />
    </Stack>
  )
}

function Notices({ video: { id, isCensored, channel } }: { video: FullVideo }): ReactNode {
  const member = useMember()
  const isOwn = member !== null && member.id === channel.ownerMember?.id
  const reasonFor = useHiddenHere('Video', sendsSession() ? [id] : [])
  return (
    <>
      {isCensored && <HiddenNotice kind="Video" id={id} isOwn={isOwn} />}
      {channel.isCensored && <HiddenNotice kind="Channel" id={channel.id} name={titleOf(channel)} isOwn={isOwn} />}
      <HiddenHereNotice reason={reasonFor(id)} />
    </>
  )
}

function Watch({ id, actions }: { id: string; actions: Actions }): ReactNode {
  // Asked for beside the video, not after it.
  const [position, setPosition] = useState<number | null>(null)
  useEffect(() => void positionOf(id).then(setPosition), [id])

  const [isPrefetched] = useState(() => wasJustFetched(id))

  const skeleton = (
    <div className={styles.watch}>
      <Stack>
        <Frame />
        <Skeleton count={2} />
      </Stack>
      <aside>
        <Skeleton count={8} />
      </aside>
    </div>
  )
  return (
    <Query query={VideoDetails} variables={{ id }} skeleton={skeleton} isPrefetched={isPrefetched}>
      {({ video }) =>
        video ? (
          <Page title={titleOf(video)} ownHeading width="full">
            <div className={styles.watch}>
              <Stack>
                <Notices video={video} />
                <Stage video={video} position={position} />
                <Later>
                  <Details video={video} actions={actions} />
                </Later>
              </Stack>
              <Later>
                <CommentSection video={video} />
                <aside>
                  <RelatedList video={video} />
                </aside>
              </Later>
            </div>
          </Page>
        ) : (
          <MissingVideo id={id} />
        )
      }
    </Query>
  )
}

export function VideoPage({ actions }: { actions: Actions }): ReactNode {
  const { id = '' } = useParams()
  return <Watch key={id} id={id} actions={actions} />
}
