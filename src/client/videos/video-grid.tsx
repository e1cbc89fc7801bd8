import type { ReactNode } from 'react'
import { Query } from '../graphql/query.tsx'
import { VideoCard } from './video-card.tsx'
import { MediaGrid } from '#ui/media-card.tsx'
import { Paged, usePaging } from '#ui/pager.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { LISTED, Videos, type VideoFilter } from './queries.ts'

/** Public videos that match the filter, newest first. */
export function VideoGrid({ filter, empty }: { filter: VideoFilter; empty: ReactNode }): ReactNode {
  const paging = usePaging(24)
  return (
    <Query
      query={Videos}
      variables={{ where: { AND: [LISTED, filter] }, ...paging.variables }}
      skeleton={<Skeleton shape="tiles" count={12} />}
    >
      {({ videos }) => (
        <Paged paging={paging} items={videos} empty={empty}>
          {(page) => (
            <MediaGrid>
              <h2 className="visually-hidden">{t`Videos`}</h2>
              {page.map((video) => (
                <VideoCard key={video.id} video={video} />
              ))}
            </MediaGrid>
          )}
        </Paged>
      )}
    </Query>
  )
}
