import { useState, type ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { titleOf } from '#client/title.ts'
import { LISTED, Videos, type VideoFilter } from '#client/videos/queries.ts'
import { Select, TextField } from '#ui/field.tsx'
import { Muted } from '#ui/layout.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { useDebounced } from '#ui/use-debounced.ts'
import { subjectOf } from '../links.ts'

const PAUSE_MS = 250
const CHOICES = 30

/** A form's field for the id of a public video. */
export function VideoPicker({
  filter = {},
  name,
  error,
}: {
  filter?: VideoFilter
  name: string
  error?: string
}): ReactNode {
  const [typed, setTyped] = useState('')
  const text = useDebounced(typed.trim(), PAUSE_MS)
  const linked = subjectOf(text)
  const sought = linked?.type === 'Video' ? { id_eq: linked.id } : text ? { title_containsInsensitive: text } : {}
  return (
    <>
      <TextField type="search" label={t`Find by title or link`} onChange={({ target }) => setTyped(target.value)} />
      <Query
        query={Videos}
        variables={{ where: { AND: [LISTED, filter, sought] }, limit: CHOICES }}
        skeleton={<Skeleton count={1} />}
      >
        {({ videos }) =>
          videos.length ? (
            <Select label={t`Video`} name={name} error={error}>
              {videos.map((video) => (
                <option key={video.id} value={video.id}>{`${titleOf(video)} · ${titleOf(video.channel)}`}</option>
              ))}
            </Select>
          ) : (
            <Muted>{t`No public video that plays matches this.`}</Muted>
          )
        }
      </Query>
    </>
  )
}
