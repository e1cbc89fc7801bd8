import type { ReactNode } from 'react'
import type { ResultOf } from '#client/graphql/graphql.ts'
import { HiddenNotice } from '#client/hidden-notice.tsx'
import { useUploads } from '#client/uploads.ts'
import { useAction } from '#client/use-action.ts'
import { VideoCard } from '#client/videos/video-card.tsx'
import { FileDrop } from '#ui/file-drop.tsx'
import { Stack } from '#ui/layout.tsx'
import { ListItem } from '#ui/list.tsx'
import { Badge, Notice } from '#ui/notice.tsx'
import { Progress } from '#ui/progress.tsx'
import { t } from '#ui/text.ts'
import { finishUpload } from '../operations/finish-upload.ts'
import type { MyVideos } from '../queries.ts'
import { UploadStatus } from './upload-status.tsx'

type Video = ResultOf<typeof MyVideos>['videos'][number]

function Unfinished({ videoId, object }: { videoId: string; object: NonNullable<Video['media']> }): ReactNode {
  const upload = useUploads((uploads) => uploads[videoId])
  const { step, error, run } = useAction()
  if (upload) return <UploadStatus videoId={videoId} state={upload} />
  if (step) return <Progress label={t`Checking the file…`} />
  return (
    <>
      <Notice tone={error ? 'danger' : 'warning'}>
        {error ?? t`The upload did not finish. Choose the same file again; you will not pay twice.`}
      </Notice>
      <FileDrop
        label={t`Choose the file`}
        accept="video/*,audio/*"
        onFile={(file) => void run(() => finishUpload(videoId, object, file))}
      />
    </>
  )
}

export function VideoRow({ video }: { video: Video }): ReactNode {
  const { media } = video
  return (
    <ListItem>
      <Stack gap={3}>
        <div>
          <VideoCard video={video} layout="row">
            {media?.isAccepted && !video.isCensored && <Badge tone="success">{t`Published`}</Badge>}
          </VideoCard>
        </div>
        {video.isCensored && <HiddenNotice videoId={video.id} />}
        {media && !media.isAccepted && <Unfinished videoId={video.id} object={media} />}
      </Stack>
    </ListItem>
  )
}
