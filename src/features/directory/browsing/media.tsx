import { useState, type ReactNode } from 'react'
import { urlsOf } from '#client/assets.ts'
import { titleOf } from '#client/title.ts'
import { Select } from '#ui/field.tsx'
import { Stack } from '#ui/layout.tsx'
import { t } from '#ui/text.ts'
import type { Player } from '../player.ts'
import type { FullEntity } from '../queries.ts'

/** One player for all of an entity's videos, which it goes through in turn. */
export function Videos({ entity, Player }: { entity: FullEntity; Player: Player }): ReactNode {
  const videos = [...new Map(entity.values.flatMap(({ videos }) => videos).map((video) => [video.id, video])).values()]
  const [chosenId, choose] = useState<string>()
  const position = Math.max(
    videos.findIndex(({ id }) => id === chosenId),
    0,
  )
  const [current, next] = videos.slice(position)
  if (!current) return null
  return (
    <Stack gap={3}>
      <Player id={current.id} autoPlay={chosenId !== undefined} onNext={next && (() => choose(next.id))} />
      {videos.length > 1 && (
        <Select label={t`Now playing`} value={current.id} onChange={({ target }) => choose(target.value)}>
          {videos.map((video) => (
            <option key={video.id} value={video.id}>
              {titleOf(video)}
            </option>
          ))}
        </Select>
      )}
    </Stack>
  )
}

/** The chain does not say what a file is, so it is tried as sound or film, and then as a picture. */
export function StoredFile({ file }: { file: FullEntity['values'][number]['dataObjects'][number] }): ReactNode {
  const [failures, setFailures] = useState(0)
  const [[src], label, onError] = [urlsOf(file), t`File ${file.id}`, () => setFailures(failures + 1)]
  if (!src) return null
  if (failures === 0) return <video src={src} aria-label={label} controls preload="metadata" onError={onError} />
  if (failures === 1) return <img src={src} alt={label} onError={onError} />
  return (
    <p>
      <a href={src} target="_blank" rel="noreferrer">{t`Open file ${file.id}`}</a>
    </p>
  )
}
