import { useState, type ReactNode } from 'react'
import { AppError } from '#client/errors.ts'
import { Form } from '#client/form.tsx'
import { titleOf } from '#client/title.ts'
import type { Report } from '#client/transactions/run.ts'
import { Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { changeDraft, useDrafts, type Draft } from '../drafts.ts'
import { giveDraftFile } from '../operations/add-draft.ts'
import { priceVideo, publishVideo, type Published } from '../operations/publish-video.ts'
import type { StudioChannel } from '../permissions.ts'
import { videoInput, type VideoDetails } from '../video-details.ts'
import { Choice } from './choice.tsx'
import { DetailFields } from './detail-fields.tsx'
import { FileFields } from './file-fields.tsx'
import { MediaDrop } from './media-drop.tsx'
import { MediaNotices } from './media-notices.tsx'
import { SameFileNotice } from './same-file-notice.tsx'
import styles from './studio.module.css'

interface Props {
  draft: Draft
  /** Those that the member may publish in. */
  channels: StudioChannel[]
  onPublished: (published: Published) => void
}

export function DraftForm({ draft: saved, channels, onPublished }: Props): ReactNode {
  const media = useDrafts((state) => state.media[saved.id])
  const isPublishing = useDrafts((state) => state.publishing.includes(saved.id))
  const [isFileGone, setFileGone] = useState(false)
  // The draft's channel may have been deleted since.
  const channel = channels.find(({ id }) => id === saved.channelId) ?? channels[0]!
  const draft = { ...saved, channelId: channel.id }

  async function publish(details: VideoDetails, report: Report): Promise<void> {
    if (!media) throw new AppError('NoFile', t`Choose the video’s file first, at the top of this form.`)
    try {
      onPublished(await publishVideo({ ...draft, details }, media, report))
    } catch (error) {
      setFileGone(error instanceof AppError && error.name === 'FileGone')
      throw error
    }
  }

  return (
    <Stack>
      {!media && (
        <Notice>{t`A draft keeps everything but the video’s own file. Choose “${draft.summary.name}” again.`}</Notice>
      )}
      {(!media || isFileGone) && (
        <MediaDrop label={t`Choose the file again`} onFile={(file) => giveDraftFile(draft, file)} />
      )}
      {media && <MediaNotices media={media} />}
      {media && !isPublishing && <SameFileNotice draft={draft} media={media} />}
      <Form
        schema={videoInput}
        submitLabel={t`Publish`}
        cost={(details) => (media ? priceVideo({ ...draft, details }, media) : null)}
        onSubmit={publish}
      >
        {(bind) => (
          <div className={styles.columns}>
            <Stack>
              {channels.length > 1 && (
                <Choice
                  label={t`Channel`}
                  options={channels.map((one) => [one.id, titleOf(one)])}
                  value={channel.id}
                  onChange={({ target }) => changeDraft(draft.id, () => ({ channelId: target.value }))}
                />
              )}
              <DetailFields
                details={draft.details}
                onChange={(details) => changeDraft(draft.id, () => ({ details }))}
                bind={bind}
                isNew
              />
            </Stack>
            <FileFields
              files={draft}
              media={media}
              onChange={(update) => changeDraft(draft.id, update)}
              disabled={isPublishing}
            />
          </div>
        )}
      </Form>
    </Stack>
  )
}
