import type { ReactNode } from 'react'
import { Link } from 'react-router'
import { licences } from '#client/videos/licences.ts'
import { formatClock, formatLanguage } from '#ui/format.ts'
import { Meta } from '#ui/layout.tsx'
import { plural, t } from '#ui/text.ts'
import { Time } from '#ui/time.tsx'
import type { FullVideo } from '../queries.ts'
import { chaptersOf } from '../times.ts'
import styles from './about-video.module.css'
import { categoryPath, nameOf } from './category-links.tsx'
import { Folded } from './folded.tsx'
import { LinkedText, TimeLink } from './linked-text.tsx'

function Terms({ video: { license, language } }: { video: FullVideo }): ReactNode {
  const { name, url } = licences().find(({ code }) => code === license?.code) ?? {}
  return (
    <Meta>
      {language && <span>{formatLanguage(language)}</span>}
      {name &&
        (url ? (
          <a href={url} target="_blank" rel="license noreferrer">{t`Licence: ${name}`}</a>
        ) : (
          <span>{t`Licence: ${name}`}</span>
        ))}
      {license?.customText && <bdi>{license.customText}</bdi>}
      {license?.attribution && <bdi>{t`Credit: ${license.attribution}`}</bdi>}
    </Meta>
  )
}

export function AboutVideo({ video }: { video: FullVideo }): ReactNode {
  const { category, description, duration } = video
  const chapters = chaptersOf(description, duration)
  return (
    <section className={styles.about} aria-label={t`About this video`}>
      <Meta>
        <strong>{plural(video.viewsNum, '# view', '# views')}</strong>
        <Time iso={video.createdAt} />
        {category && <Link to={categoryPath(category.id)}>{nameOf(category)}</Link>}
        {!video.isPublic && <span>{t`Unlisted`}</span>}
        {video.hasMarketing && <span>{t`Includes paid promotion`}</span>}
      </Meta>
      <Folded lines={3}>
        <div className={styles.text}>
          {description && <LinkedText duration={duration ?? Infinity}>{description}</LinkedText>}
          <Terms video={video} />
        </div>
      </Folded>
      {chapters.length > 0 && (
        <nav className={styles.chapters} aria-label={t`Chapters`}>
          {chapters.map(({ start, title }) => (
            <TimeLink key={start} seconds={start}>
              <span>{formatClock(start)}</span> <bdi>{title}</bdi>
            </TimeLink>
          ))}
        </nav>
      )}
    </section>
  )
}
