import type { ReactNode } from 'react'
import { FileDrop } from '#ui/file-drop.tsx'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { SUBTITLES, type Track } from '../files.ts'
import { languageInName } from '../languages.ts'
import { readSubtitles } from '../operations/read-subtitles.ts'
import { MAX_TRACKS } from '../tracks.ts'
import { useEachFile } from '../use-each-file.ts'
import { Group } from './group.tsx'
import { TrackEditor } from './track-editor.tsx'

interface Props {
  tracks: Track[]
  /** Takes a function, since reading a file takes a moment and the list may change meanwhile. */
  onChange: (update: (tracks: Track[]) => Track[]) => void
  disabled: boolean
}

export function SubtitlesField({ tracks, onChange, disabled }: Props): ReactNode {
  const { problems, take } = useEachFile(async (file) => {
    const language = languageInName(file.name) ?? ''
    const read = await readSubtitles(file.name, file, { language })
    onChange((all) => [...all, { key: crypto.randomUUID(), type: SUBTITLES, language, ...read }])
  })
  return (
    <Group label={t`Subtitles`} disabled={disabled}>
      {tracks.map((track) => (
        <TrackEditor
          key={track.key}
          track={track}
          onChange={(change) =>
            onChange((all) => all.map((one) => (one.key === track.key ? { ...one, ...change } : one)))
          }
          onRemove={() => onChange((all) => all.filter(({ key }) => key !== track.key))}
        />
      ))}
      {tracks.length < MAX_TRACKS && (
        <FileDrop label={t`Add SRT or WebVTT files`} accept=".srt,.vtt,.txt,text/vtt" multiple onFile={take} />
      )}
      {problems.map((problem) => (
        <Notice key={problem} tone="danger">
          {problem}
        </Notice>
      ))}
    </Group>
  )
}
