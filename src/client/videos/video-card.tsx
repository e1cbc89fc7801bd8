import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Avatar } from '#ui/avatar.tsx'
import { Meta } from '#ui/layout.tsx'
import { MediaCard } from '#ui/media-card.tsx'
import { Time } from '#ui/time.tsx'
import { urlsOf } from '../assets.ts'
import type { ResultOf } from '../graphql/graphql.ts'
import type { VideoSummary } from '../queries.ts'
import { titleOf } from '../title.ts'

export type Video = ResultOf<typeof VideoSummary>

export function VideoCard({
  video,
  layout = 'tile',
  children,
}: {
  video: Video
  layout?: 'tile' | 'row'
  children?: ReactNode
}): ReactNode {
  const { channel } = video
  return (
    <MediaCard
      to={`/video/${video.id}`}
      title={titleOf(video)}
      pictures={urlsOf(video.thumbnailPhoto)}
      seconds={video.duration}
      layout={layout}
      avatar={layout === 'tile' && <Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} />}
    >
      <Meta>
        <Link to={`/channel/${channel.id}`}>
          <bdi>{titleOf(channel)}</bdi>
        </Link>
      </Meta>
      <Meta>
        <Time iso={video.createdAt} />
      </Meta>
      {children}
    </MediaCard>
  )
}
