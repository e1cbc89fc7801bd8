import type { ReactNode } from 'react'
import { formatBytes, formatClock } from '#ui/format.ts'
import { Meta, Row } from '#ui/layout.tsx'
import type { MediaInfo } from '#workers/media/types.ts'
import type { Draft } from '../drafts.ts'
import { Preview, THUMBNAIL } from './picture-field.tsx'
import styles from './studio.module.css'

export function MediaFacts({ name, size, info }: { name: string; size: number; info: MediaInfo }): ReactNode {
  return (
    <Meta>
      <bdi>{name}</bdi>
      <span>{formatClock(info.duration)}</span>
      {info.size && <span>{`${info.size.width}×${info.size.height}`}</span>}
      <span>
        {[info.container, info.videoCodec, info.audioCodec]
          .filter((word, at, all) => word && all.indexOf(word) === at)
          .join(', ')}
      </span>
      <span>{formatBytes(size)}</span>
    </Meta>
  )
}

/** The head of a draft's card. The children are its actions. */
export function FileSummary({ draft, children }: { draft: Draft; children?: ReactNode }): ReactNode {
  return (
    <Row>
      <Preview picture={draft.thumbnail} shape={THUMBNAIL} isSmall />
      <div className={styles.grow}>
        <h2 dir="auto">{draft.details.title.trim() || draft.summary.name}</h2>
        <MediaFacts {...draft.summary} />
      </div>
      {children}
    </Row>
  )
}
