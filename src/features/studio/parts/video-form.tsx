import type { ReactNode } from 'react'
import { Form } from '#client/form.tsx'
import { titleOf } from '#client/title.ts'
import { Button } from '#ui/button.tsx'
import { Select, TextArea, TextField } from '#ui/field.tsx'
import { Muted } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { publishVideo, videoInput } from '../operations/publish-video.ts'
import type { ChosenVideo } from '../operations/read-media.ts'
import type { Choices } from './with-channels.tsx'

interface Props {
  video: ChosenVideo
  choices: Choices
  onPublished: (videoId: string) => void
  onCancel: () => void
}

export function VideoForm({ video, choices, onPublished, onCancel }: Props): ReactNode {
  return (
    <Form
      schema={videoInput}
      submitLabel={t`Publish`}
      onSubmit={async (input, report) => onPublished(await publishVideo(video, input, report))}
      footer={<Button variant="quiet" onClick={onCancel}>{t`Choose another file`}</Button>}
    >
      {(bind) => (
        <>
          {video.info.size && !video.info.thumbnail && (
            <Notice tone="warning">{t`This browser cannot show this file’s picture, so many viewers may not see it either. H.264 and VP9 play almost everywhere.`}</Notice>
          )}
          <TextField {...bind('title')} label={t`Title`} defaultValue={video.name.replace(/\.\w+$/, '')} />
          <TextArea {...bind('description')} label={t`Description (optional)`} />
          <Select name="channel" label={t`Channel`}>
            {choices.channels.map((channel) => (
              <option key={channel.id} value={channel.id}>
                {titleOf(channel)}
              </option>
            ))}
          </Select>
          <Select name="category" label={t`Category`}>
            <option value="">{t`None`}</option>
            {choices.videoCategories.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </Select>
          <Muted>{t`Publishing takes a small deposit, which stays yours, and a storage fee by the file’s size.`}</Muted>
        </>
      )}
    </Form>
  )
}
