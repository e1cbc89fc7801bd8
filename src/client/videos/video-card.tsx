import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { Avatar } from '#ui/avatar.tsx'
import { formatCount } from '#ui/format.ts'
import { Meta } from '#ui/layout.tsx'
import { MediaCard } from '#ui/media-card.tsx'
import { t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { urlsOf } from '../assets.ts'
import type { ResultOf } from '../graphql/graphql.ts'
import type { VideoSummary } from '../queries.ts'
import { titleOf } from '../title.ts'

export type Video = ResultOf<typeof VideoSummary>

export const formatViews = (count: number): string => (count === 1 ? t`1 view` : t`${formatCount(count)} views`)

interface Props {
  video: Video
  layout?: 'tile' | 'row'
  showsChannel?: boolean
  /** The second at which the viewer stopped. */
  position?: number
  children?: ReactNode
}

export function VideoCard({ video, layout = 'tile', showsChannel = true, position, children }: Props): ReactNode {
  const { channel, duration } = video
  return (
    <MediaCard
      to={`/video/${video.id}`}
      title={titleOf(video)}
      pictures={urlsOf(video.thumbnailPhoto)}
      seconds={duration}
      layout={layout}
      watched={position && duration ? position / duration : undefined}
      veil={video.isExplicit ? t`Explicit` : undefined}
      avatar={
        showsChannel && layout === 'tile' && <Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} />
      }
    >
      {showsChannel && (
        <Meta>
          <Link to={`/channel/${channel.id}`}>
            <bdi>{titleOf(channel)}</bdi>
          </Link>
        </Meta>
      )}
      <Meta>
        <span>{formatViews(video.viewsNum)}</span>
        <Time iso={video.createdAt} />
      </Meta>
      {children}
    </MediaCard>
  )
}
