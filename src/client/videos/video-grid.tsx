import type { ReactNode } from 'react'
import { Stack } from '#ui/layout.tsx'
import { MediaGrid, TILES_PER_PAGE } from '#ui/media-card.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { Endless } from '../graphql/endless.tsx'
import { LISTED, ORDERS, Videos, type VideoFilter, type VideoOrder } from './queries.ts'
import { VideoCard } from './video-card.tsx'

interface Props {
  filter: VideoFilter
  order?: VideoOrder
  /** False on a channel's own page. */
  showsChannel?: boolean
  empty: ReactNode
}

/** Public videos that match the filter. It grows as the page scrolls, so nothing should stand below it. */
export function VideoGrid({ filter, order = 'newest', showsChannel, empty }: Props): ReactNode {
  return (
    <Stack gap={5}>
      <h2 className="visually-hidden">{t`Videos`}</h2>
      <Endless
        query={Videos}
        variables={{ where: { AND: [LISTED, filter] }, orderBy: ORDERS[order] }}
        size={TILES_PER_PAGE}
        items={({ videos }) => videos}
        more={t`Show more videos`}
        followsScroll
        skeleton={<Skeleton shape="tiles" count={12} />}
        empty={empty}
      >
        {(videos) => (
          <MediaGrid>
            {videos.map((video) => (
              <VideoCard key={video.id} video={video} showsChannel={showsChannel} />
            ))}
          </MediaGrid>
        )}
      </Endless>
    </Stack>
  )
}
