import type { ReactNode } from 'react'
import { Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { ChosenMedia } from '../operations/read-media.ts'
import type { VideoContent } from '../plans.ts'
import { FramePicker } from './frame-picker.tsx'
import { PictureField, THUMBNAIL } from './picture-field.tsx'
import { SubtitlesField } from './subtitles-field.tsx'

type Files = Pick<VideoContent, 'thumbnail' | 'tracks'>

interface Props {
  files: Files
  /** The file to take frames from, while it is at hand. */
  media: ChosenMedia | undefined
  onChange: (update: (files: Files) => Partial<Files>) => void
  disabled: boolean
}

/** A video's thumbnail and subtitles. */
export function FileFields({ files, media, onChange, disabled }: Props): ReactNode {
  const setThumbnail = (thumbnail: Files['thumbnail']): void => onChange(() => ({ thumbnail }))
  return (
    <Stack gap={5}>
      <PictureField
        label={t`Thumbnail`}
        shape={THUMBNAIL}
        value={files.thumbnail}
        onChange={setThumbnail}
        disabled={disabled}
      >
        {media?.info.size && <FramePicker media={media} onFrame={setThumbnail} />}
      </PictureField>
      <SubtitlesField
        tracks={files.tracks}
        onChange={(update) => onChange(({ tracks }) => ({ tracks: update(tracks) }))}
        disabled={disabled}
      />
    </Stack>
  )
}
