import { Play } from 'lucide-react'
import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { urlsOf } from '#client/assets.ts'
import { titleOf } from '#client/title.ts'
import { formatViews, type Video } from '#client/videos/video-card.tsx'
import { Avatar } from '#ui/avatar.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { formatClock } from '#ui/format.ts'
import { Meta, Row } from '#ui/layout.tsx'
import { Picture } from '#ui/picture.tsx'
import { t } from '#ui/text.ts'
import styles from './hero.module.css'

export interface Feature {
  video: Video & { description: string | null }
  /** Why it stands here. */
  label: string
  /** The operator's own title and picture for it. */
  title?: string
  poster?: string
}

export const picturesOf = ({ video, poster }: Feature): string[] => [
  ...new Set([...(poster ? [poster] : []), ...urlsOf(video.thumbnailPhoto)]),
]

export function Hero(feature: Feature): ReactNode {
  const { video, label, title } = feature
  const { channel, description, duration } = video
  const pictures = picturesOf(feature)
  return (
    <section className={styles.hero} data-scheme="dark" aria-label={label}>
      <Picture sources={pictures} className={styles.glow} isUrgent />
      <div className={styles.poster}>
        <Picture sources={pictures} isUrgent />
      </div>
      <div className={styles.text}>
        <span className={styles.label}>{label}</span>
        <h2 dir="auto">{title || titleOf(video)}</h2>
        {description && <p dir="auto">{description.trim().split('\n', 1)[0]}</p>}
        <Row gap={4} className={styles.foot}>
          <ButtonLink to={`/video/${video.id}`} variant="primary" icon={Play} className={styles.watch}>
            {t`Watch now`}
          </ButtonLink>
          <div className={styles.channel}>
            <Avatar name={titleOf(channel)} sources={urlsOf(channel.avatarPhoto)} />
            <div>
              <Link to={`/channel/${channel.id}`}>
                <bdi>{titleOf(channel)}</bdi>
              </Link>
              <Meta>
                <span>{formatViews(video.viewsNum)}</span>
                {duration !== null && <span>{formatClock(duration)}</span>}
              </Meta>
            </div>
          </div>
        </Row>
      </div>
    </section>
  )
}

export function HeroSkeleton(): ReactNode {
  return <div className={styles.skeleton} role="status" aria-label={t`Loading`} />
}
