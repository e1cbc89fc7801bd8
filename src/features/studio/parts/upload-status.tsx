import { Play } from 'lucide-react'
import type { ReactNode } from 'react'
import type { UploadState } from '#client/uploads.ts'
import { Button, ButtonLink } from '#ui/button.tsx'
import { Notice } from '#ui/notice.tsx'
import { Progress } from '#ui/progress.tsx'
import { t } from '#ui/text.ts'

export function UploadStatus({ videoId, state }: { videoId: string; state: UploadState }): ReactNode {
  switch (state.stage) {
    case 'sending':
      return <Progress label={t`Uploading…`} fraction={state.fraction} />
    case 'accepting':
      return <Progress label={t`Waiting for the storage node to confirm it…`} />
    case 'failed':
      return (
        <Notice
          tone="danger"
          action={<Button onClick={state.retry}>{t`Try again`}</Button>}
        >{t`${state.error} Trying again costs nothing.`}</Notice>
      )
    case 'done':
      return (
        <Notice
          tone="success"
          action={<ButtonLink to={`/video/${videoId}`} variant="primary" icon={Play}>{t`Watch it`}</ButtonLink>}
        >{t`Your video is published.`}</Notice>
      )
  }
}
