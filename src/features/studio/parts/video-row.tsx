import { Pencil, Trash2 } from 'lucide-react'
import type { ReactNode } from 'react'
import { urlsOf } from '#client/assets.ts'
import { ConfirmButton } from '#client/confirm-button.tsx'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { HiddenHereNotice, HiddenNotice, useHiddenHere } from '#client/hidden-notice.tsx'
import { titleOf } from '#client/title.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Meta, Row, Stack } from '#ui/layout.tsx'
import { List, ListItem } from '#ui/list.tsx'
import { MediaCard } from '#ui/media-card.tsx'
import { Badge } from '#ui/notice.tsx'
import { plural, t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { filesOfVideo } from '../files.ts'
import { buildVideoDeletion, deleteVideo } from '../operations/delete-video.ts'
import type { StudioChannel } from '../permissions.ts'
import type { MyVideos } from '../queries.ts'
import { UnfinishedFiles } from './file-status.tsx'

type Video = ResultOf<typeof MyVideos>['videos'][number]

function Standing({ video: { media, isCensored, isPublic } }: { video: Video }): ReactNode {
  if (isCensored) return null
  if (!media?.isAccepted) return <Badge tone="warning">{media ? t`Not playable yet` : t`Has no file`}</Badge>
  return isPublic ? <Badge tone="success">{t`Published`}</Badge> : <Badge>{t`Unlisted`}</Badge>
}

export function VideoTile({
  video,
  to = `/video/${video.id}`,
  children,
}: {
  video: Video
  to?: string
  children?: ReactNode
}): ReactNode {
  return (
    <MediaCard
      to={to}
      title={titleOf(video)}
      pictures={urlsOf(video.thumbnailPhoto)}
      seconds={video.duration}
      layout="row"
    >
      <Meta>
        <bdi>{titleOf(video.channel)}</bdi>
        <Time iso={video.createdAt} />
      </Meta>
      <Meta>
        <span>{plural(video.viewsNum, '# view', '# views')}</span>
        <span>{plural(video.commentsCount, '# comment', '# comments')}</span>
      </Meta>
      {children}
    </MediaCard>
  )
}

interface RowProps {
  video: Video
  channel: StudioChannel | undefined
  /** The operator's. */
  hiddenReason: string | null
}

function VideoRow({ video, channel, hiddenReason }: RowProps): ReactNode {
  return (
    <ListItem>
      <Stack gap={3}>
        <Row justify="end">
          <VideoTile video={video}>{!hiddenReason && !channel?.isCensored && <Standing video={video} />}</VideoTile>
          <Row gap={1}>
            {channel?.can('UpdateVideoMetadata') && (
              <ButtonLink to={`/studio/video/${video.id}`} icon={Pencil}>{t`Edit`}</ButtonLink>
            )}
            {channel?.can('DeleteVideo', 'ManageVideoAssets') && (
              <ConfirmButton
                variant="quiet"
                icon={Trash2}
                aria-label={t`Delete`}
                question={t`Delete “${titleOf(video)}”?`}
                description={t`Its files, comments and views go with it, for good. The deposits are returned; the storage fee is not.`}
                confirmLabel={t`Delete the video`}
                cost={buildVideoDeletion(video.id)}
                action={(report) => deleteVideo(video, report)}
              />
            )}
          </Row>
        </Row>
        {video.isCensored && <HiddenNotice kind="Video" id={video.id} isOwn={channel?.isOwner} />}
        <HiddenHereNotice reason={hiddenReason} />
        <UnfinishedFiles files={filesOfVideo(video)} />
      </Stack>
    </ListItem>
  )
}

export function VideoRows({ videos, channels }: { videos: Video[]; channels: StudioChannel[] }): ReactNode {
  const reasonFor = useHiddenHere(
    'Video',
    videos.map(({ id }) => id),
  )
  return (
    <List>
      {videos.map((video) => (
        <VideoRow
          key={video.id}
          video={video}
          channel={channels.find(({ id }) => id === video.channel.id)}
          hiddenReason={reasonFor(video.id)}
        />
      ))}
    </List>
  )
}
