import { ChevronRight } from 'lucide-react'
import type { ReactNode } from 'react'
import { VideoCard, type Video } from '#client/videos/video-card.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { Section } from '#ui/layout.tsx'
import { BlankCard, MediaShelf } from '#ui/media-card.tsx'
import { t } from '#ui/text.ts'

export const SHELF_SIZE = 5

interface Props {
  title: string
  /** The page that has all of them. */
  to: string
  /** Undefined while they load. */
  items?: { video: Video; position?: number }[]
}

/** A row of the home page. With nothing on it, it is left out. */
export function Shelf({ title, to, items }: Props): ReactNode {
  if (items?.length === 0) return null
  const seeAll = (
    <ButtonLink to={to} variant="quiet" aria-label={t`See all: ${title}`}>
      {t`See all`}
      <ChevronRight size={16} />
    </ButtonLink>
  )
  return (
    <Section title={title} action={seeAll}>
      <MediaShelf>
        {!items && Array.from({ length: SHELF_SIZE }, (_, at) => <BlankCard key={at} />)}
        {items?.slice(0, SHELF_SIZE).map(({ video, position }) => (
          <VideoCard key={video.id} video={video} position={position} />
        ))}
      </MediaShelf>
    </Section>
  )
}
