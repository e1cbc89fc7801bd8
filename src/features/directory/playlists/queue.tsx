import { ArrowUpDown, Play, Repeat, Shuffle } from 'lucide-react'
import { lazy, Suspense, useEffect, useRef, useState, type ReactNode } from 'react'
import { Link } from 'react-router'
import { Button } from '#ui/button.tsx'
import { Muted, Row } from '#ui/layout.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { plural, t } from '#ui/text.ts'
import { EntrySummary } from './entry.tsx'
import styles from './playlists.module.css'
import type { Run } from './use-run.ts'
import type { Entry } from './videos.ts'

const Arrange = lazy(() => import('./arrange.tsx'))

function Entries({ run: { order, current } }: { run: Run }): ReactNode {
  const list = useRef<HTMLOListElement>(null)
  // Only the list scrolls: the page must stay with the player.
  useEffect(() => {
    const row = list.current!.querySelector('[aria-current=true]')?.parentElement
    if (row) list.current!.scrollTop = row.offsetTop - row.offsetHeight
  }, [current?.id])
  return (
    <ol ref={list} className={styles.entries}>
      {order.map((video, at) => (
        <li key={video.id}>
          <Link to={`?v=${video.id}`} className={styles.entry} aria-current={video === current} replace>
            <span className={styles.place}>{video === current ? <Play size={14} fill="currentColor" /> : at + 1}</span>
            <EntrySummary entry={{ id: video.id, video }} />
          </Link>
        </li>
      ))}
    </ol>
  )
}

/** The list beside the player. */
export function Queue({
  id,
  entries,
  run,
  isOwn,
}: {
  id: string
  entries: Entry[]
  run: Run
  isOwn: boolean
}): ReactNode {
  const [isArranging, setArranging] = useState(false)
  const { order, current, isShuffled, isRepeating } = run
  const gone = entries.length - order.length
  return (
    <section className={styles.queue} aria-label={t`Videos in this playlist`}>
      {isArranging ? (
        <Suspense fallback={<Skeleton />}>
          <Arrange id={id} entries={entries} onDone={() => setArranging(false)} />
        </Suspense>
      ) : (
        <>
          <Row justify="space-between" className={styles.bar}>
            <strong>{t`${order.indexOf(current!) + 1} of ${order.length}`}</strong>
            <Row gap={1}>
              <Button
                variant="quiet"
                icon={Shuffle}
                aria-label={t`Shuffle`}
                aria-pressed={isShuffled}
                onClick={run.toggleShuffle}
              />
              <Button
                variant="quiet"
                icon={Repeat}
                aria-label={t`Repeat`}
                aria-pressed={isRepeating}
                onClick={run.toggleRepeat}
              />
              {isOwn && <Button icon={ArrowUpDown} onClick={() => setArranging(true)}>{t`Arrange`}</Button>}
            </Row>
          </Row>
          <Entries run={run} />
          {gone > 0 && (
            <div className={styles.bar}>
              <Muted>{plural(gone, '# video is no longer available.', '# videos are no longer available.')}</Muted>
            </div>
          )}
        </>
      )}
    </section>
  )
}
