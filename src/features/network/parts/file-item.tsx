import { useCallback, type ReactNode } from 'react'
import { Link } from 'react-router'
import { Loaded } from '#client/loaded.tsx'
import { formatBytes } from '#ui/format.ts'
import { Meta, Muted } from '#ui/layout.tsx'
import { ListItem } from '#ui/list.tsx'
import { Badge } from '#ui/notice.tsx'
import { plural, t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import { countCopies, type Copies, type StoredFile } from '../copies.ts'
import { ItemHead } from './item-head.tsx'

/** What a file is for, and the page on which it shows. */
export interface Use {
  kind: string
  title: string
  to: string
}

function CopiesBadge({
  copies: { held, missing, silent },
  isAccepted,
}: {
  copies: Copies
  isAccepted: boolean
}): ReactNode {
  if (!isAccepted && !held.length) return <Badge tone="warning">{t`Not uploaded`}</Badge>
  const wanted = held.length + missing.length + silent.length
  const tone = !held.length ? 'danger' : held.length < wanted ? 'warning' : 'success'
  return <Badge tone={tone}>{t`${held.length} of ${plural(wanted, '# copy', '# copies')}`}</Badge>
}

const whereabouts = ({ held, missing, silent }: Copies): string =>
  [
    held.length > 0 && `${plural(held.length, 'In bucket', 'In buckets')} ${held.join(', ')}.`,
    missing.length > 0 && `${plural(missing.length, 'Not yet in bucket', 'Not yet in buckets')} ${missing.join(', ')}.`,
    silent.length > 0 &&
      `${plural(silent.length, 'No answer from bucket', 'No answer from buckets')} ${silent.join(', ')}.`,
  ]
    .filter(Boolean)
    .join(' ')

export function FileItem({ file, use }: { file: StoredFile; use: Use }): ReactNode {
  const show = (copies?: Copies): ReactNode => (
    <>
      <ItemHead
        tools={copies ? <CopiesBadge copies={copies} isAccepted={file.isAccepted} /> : <Badge>{t`Counting…`}</Badge>}
      >
        <h3 dir="auto">
          <Link to={use.to}>{use.title}</Link>
        </h3>
      </ItemHead>
      <Meta>
        <span>{use.kind}</span>
        <span>{formatBytes(Number(file.size))}</span>
        <Time iso={file.createdAt} />
      </Meta>
      <Muted>
        {!copies && t`Asking the nodes…`}
        {copies && (file.isAccepted || copies.held.length ? whereabouts(copies) : t`Finish its upload in the studio.`)}
      </Muted>
    </>
  )
  return (
    <ListItem>
      <Loaded load={useCallback(() => countCopies(file), [file])} skeleton={show()}>
        {show}
      </Loaded>
    </ListItem>
  )
}
