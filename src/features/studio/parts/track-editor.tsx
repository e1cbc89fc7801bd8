import { Trash2 } from 'lucide-react'
import { Fragment, type ReactNode } from 'react'
import { useAction } from '#client/use-action.ts'
import { LEGACY_ENCODINGS } from '#protocol/legacy-encodings.ts'
import { Button } from '#ui/button.tsx'
import { Checkbox } from '#ui/field.tsx'
import { formatClock, formatLanguage } from '#ui/format.ts'
import { Meta, Row, Stack } from '#ui/layout.tsx'
import { Notice } from '#ui/notice.tsx'
import { plural, t } from '#ui/text.ts'
import type { Cue, TextHints } from '#workers/media/types.ts'
import { CAPTIONS, SUBTITLES, trackName, type Track } from '../files.ts'
import { readSubtitles } from '../operations/read-subtitles.ts'
import { Choice, LanguageChoice } from './choice.tsx'
import styles from './studio.module.css'

/** The browser's own reading of the markup, which is what a viewer will see. */
const shownText = ({ start, end, text }: Cue): string | null => new VTTCue(start, end, text).getCueAsHTML().textContent

const encodings = (): [string, string][] =>
  Object.entries(LEGACY_ENCODINGS).map(([name, codes]) => [
    name,
    `${name}: ${codes.slice(0, 3).map(formatLanguage).join(', ')}`,
  ])

interface Props {
  track: Track
  onChange: (change: Partial<Track>) => void
  onRemove: () => void
}

export function TrackEditor({ track, onChange, onRemove }: Props): ReactNode {
  const { error, run } = useAction()
  const { source } = track
  const name = source?.name ?? trackName(track)
  const readAgain = (hints: TextHints): void =>
    void run(async () => onChange(await readSubtitles(name, source!.original, hints)))

  function setLanguage(language: string): void {
    onChange({ language })
    if (source?.assumedEncoding && !source.isEncodingChosen) readAgain({ language })
  }

  return (
    <Stack gap={2} className={styles.track} role="group" aria-label={name}>
      <Row gap={1}>
        <div className={styles.grow}>
          <Meta>
            <bdi>{name}</bdi>
            {source && <span>{plural(source.cueCount, '# line', '# lines')}</span>}
          </Meta>
        </div>
        <Button variant="quiet" icon={Trash2} aria-label={t`Remove ${name}`} onClick={onRemove} />
      </Row>
      <LanguageChoice
        label={t`Language`}
        none={track.language ? undefined : t`Choose…`}
        value={track.language}
        onChange={({ target }) => setLanguage(target.value)}
      />
      {source?.assumedEncoding && (
        <Choice
          label={t`Encoding`}
          hint={t`The file does not say. If the letters below look wrong, choose another.`}
          options={encodings()}
          value={source.assumedEncoding}
          onChange={({ target }) => readAgain({ encoding: target.value })}
        />
      )}
      {source && (
        <dl className={styles.cues}>
          {source.preview.map((cue, position) => (
            <Fragment key={position}>
              <dt>{formatClock(cue.start)}</dt>
              <dd dir="auto">{shownText(cue)}</dd>
            </Fragment>
          ))}
        </dl>
      )}
      <Checkbox
        label={t`Describes sounds too`}
        checked={track.type === CAPTIONS}
        onChange={({ target }) => onChange({ type: target.checked ? CAPTIONS : SUBTITLES })}
      />
      {error && <Notice tone="danger">{error}</Notice>}
    </Stack>
  )
}
