import { Play } from 'lucide-react'
import type { ReactNode } from 'react'
import { needsThisTab, useUploads } from '#client/uploads/state.ts'
import { ButtonLink } from '#ui/button.tsx'
import { Card, Muted, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import type { Published } from '../operations/publish-video.ts'
import { FileStatus } from './file-status.tsx'
import { FileSummary } from './file-summary.tsx'

export function PublishedCard({ draft, videoId, objects }: Published): ReactNode {
  const uploads = useUploads()
  const files = objects.flatMap(({ name, objectId }) => (uploads[objectId] ? { name, state: uploads[objectId] } : []))
  return (
    <Card role="region" aria-label={draft.summary.name}>
      <Stack>
        <FileSummary draft={draft} />
        {files.every(({ state }) => state.stage === 'done') ? (
          <Notice
            tone="success"
            action={<ButtonLink to={`/video/${videoId}`} variant="primary" icon={Play}>{t`Watch it`}</ButtonLink>}
          >{t`Your video is published.`}</Notice>
        ) : (
          files.map((file) => <FileStatus key={file.name} {...file} />)
        )}
        {files.some(({ state }) => needsThisTab(state)) && (
          <Muted>{t`You can look around meanwhile. Keep this tab open.`}</Muted>
        )}
      </Stack>
    </Card>
  )
}
