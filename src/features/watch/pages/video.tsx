import type { ReactNode } from 'react'
import { Link, useParams } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { Query } from '#client/graphql/query.tsx'
import { HiddenNotice } from '#client/hidden-notice.tsx'
import { titleOf } from '#client/title.ts'
import { Avatar } from '#ui/avatar.tsx'
import { Card, Meta, PlainText, Row, Stack, WithAside } from '#ui/layout.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Page } from '#ui/page.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { CommentSection } from '../parts/comments.tsx'
import { MoreVideos } from '../parts/more-videos.tsx'
import { Player, Screen } from '../parts/player.tsx'
import { VideoDetails } from '../queries.ts'

type Video = NonNullable<ResultOf<typeof VideoDetails>['video']>

function Media({ video }: { video: Video }): ReactNode {
  if (!video.media) return <Screen>{t`This video’s file has been removed.`}</Screen>
  if (!video.media.isAccepted) return <Screen>{t`This video is still being uploaded.`}</Screen>
  const subtitles = video.subtitles.flatMap(({ asset, language }) =>
    urlsOf(asset)
      .slice(0, 1)
      .map((url) => ({ url, language: language ?? 'und' })),
  )
  return (
    <Player
      key={video.media.id}
      sources={urlsOf(video.media)}
      poster={urlsOf(video.thumbnailPhoto)[0]}
      subtitles={subtitles}
    />
  )
}

function Watch({ video, actions }: { video: Video; actions: ReactNode }): ReactNode {
  const { channel, category } = video
  return (
    <Page title={titleOf(video)} ownHeading width="full">
      <WithAside aside={<MoreVideos besides={video.id} />}>
        <Stack>
          {video.isCensored && <HiddenNotice videoId={video.id} />}
          <Media video={video} />
          <h1 dir="auto">{titleOf(video)}</h1>
          <Row justify="space-between">
            <Row>
              <Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} size={44} />
              <div>
                <Link to={`/channel/${channel.id}`}>
                  <strong dir="auto">{titleOf(channel)}</strong>
                </Link>
                <Meta>
                  <Time iso={video.createdAt} />
                  {category && <Link to={`/?category=${category.id}`}>{category.name}</Link>}
                </Meta>
              </div>
            </Row>
            {actions}
          </Row>
          {video.description && (
            <Card>
              <PlainText>{video.description}</PlainText>
            </Card>
          )}
          <CommentSection key={video.id} video={video} />
        </Stack>
      </WithAside>
    </Page>
  )
}

export function VideoPage({ actions }: { actions: (video: Video) => ReactNode }): ReactNode {
  const { id = '' } = useParams()
  return (
    <Query
      query={VideoDetails}
      variables={{ id }}
      skeleton={
        <WithAside aside={<Skeleton count={6} />}>
          <Skeleton shape="screen" count={1} />
        </WithAside>
      }
    >
      {({ video }) =>
        video ? (
          <Watch video={video} actions={actions(video)} />
        ) : (
          <NotFound
            title={t`This video is not available`}
          >{t`It may have been deleted, or hidden by a curator.`}</NotFound>
        )
      }
    </Query>
  )
}
