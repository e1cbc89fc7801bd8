import { Film } from 'lucide-react'
import type { ReactNode } from 'react'
import { urlsOf } from '#client/assets.ts'
import { titleOf } from '#client/title.ts'
import { formatClock } from '#ui/format.ts'
import { Meta } from '#ui/layout.tsx'
import { Picture } from '#ui/picture.tsx'
import { t } from '#ui/text.ts'
import styles from './playlists.module.css'
import type { Entry } from './videos.ts'

export const nameOf = ({ video }: Entry): string => (video ? titleOf(video) : t`A video that is no longer available`)

export function EntrySummary({ entry }: { entry: Entry }): ReactNode {
  const { video } = entry
  return (
    <>
      <span className={styles.picture}>
        <Film size={18} />
        {video && !video.isExplicit && <Picture sources={urlsOf(video.thumbnailPhoto)} />}
      </span>
      <div className={styles.words}>
        <strong dir="auto">{nameOf(entry)}</strong>
        {video && (
          <Meta>
            {video.duration !== null && <span>{formatClock(video.duration)}</span>}
            <bdi>{titleOf(video.channel)}</bdi>
          </Meta>
        )}
      </div>
    </>
  )
}
