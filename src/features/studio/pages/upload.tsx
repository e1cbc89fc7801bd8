import { useState, type ReactNode } from 'react'
import { useLocation } from 'react-router'
import { useUploads } from '#client/uploads.ts'
import { useAction } from '#client/use-action.ts'
import { FileDrop } from '#ui/file-drop.tsx'
import { Card, Muted, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { Page } from '#ui/page.tsx'
import { Progress } from '#ui/progress.tsx'
import { t } from '#ui/text.ts'
import { readMedia, type ChosenVideo } from '../operations/read-media.ts'
import { FileSummary } from '../parts/file-summary.tsx'
import { UploadStatus } from '../parts/upload-status.tsx'
import { VideoForm } from '../parts/video-form.tsx'
import { WithChannels, type Choices } from '../parts/with-channels.tsx'

function ChooseFile({ onChosen }: { onChosen: (video: ChosenVideo) => void }): ReactNode {
  const { step, error, run } = useAction()
  const [fraction, setFraction] = useState(0)
  if (step)
    return (
      <Card>
        <Progress label={t`Reading the file…`} fraction={fraction} />
      </Card>
    )
  return (
    <>
      {error && <Notice tone="danger">{error}</Notice>}
      <FileDrop
        label={t`Choose a video file`}
        hint={t`Or drop it here. MP4 and WebM play best.`}
        accept="video/*,audio/*,.mkv"
        onFile={(file) => void run(async () => onChosen(await readMedia(file, setFraction)))}
      />
    </>
  )
}

function Uploading({ videoId }: { videoId: string }): ReactNode {
  const state = useUploads((uploads) => uploads[videoId])!
  return (
    <>
      <UploadStatus videoId={videoId} state={state} />
      {state.stage === 'sending' && <Muted>{t`You can look around meanwhile. Keep this tab open.`}</Muted>}
    </>
  )
}

function Publishing({ choices }: { choices: Choices }): ReactNode {
  const [video, setVideo] = useState<ChosenVideo | null>(null)
  const [videoId, setVideoId] = useState<string | null>(null)
  if (!video) return <ChooseFile onChosen={setVideo} />
  return (
    <Card>
      <Stack gap={5}>
        <FileSummary video={video} />
        {videoId ? (
          <Uploading videoId={videoId} />
        ) : (
          <VideoForm video={video} choices={choices} onPublished={setVideoId} onCancel={() => setVideo(null)} />
        )}
      </Stack>
    </Card>
  )
}

export default function UploadPage(): ReactNode {
  // Following an Upload link from this page begins another video.
  const { key } = useLocation()
  return (
    <Page title={t`Upload a video`} back={{ to: '/studio', label: t`Studio` }}>
      <WithChannels>{(choices) => <Publishing key={key} choices={choices} />}</WithChannels>
    </Page>
  )
}
