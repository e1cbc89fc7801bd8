import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { LISTED, Videos } from '#client/videos/queries.ts'
import { VideoCard } from '#client/videos/video-card.tsx'
import { Muted, Section } from '#ui/layout.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'

const COUNT = 8

export function MoreVideos({ besides }: { besides: string }): ReactNode {
  return (
    <Section title={t`More videos`}>
      <Query
        query={Videos}
        variables={{ where: { ...LISTED, id_not_eq: besides }, limit: COUNT }}
        skeleton={<Skeleton count={COUNT} />}
      >
        {({ videos }) =>
          videos.length ? (
            videos.map((video) => (
              <div key={video.id}>
                <VideoCard video={video} layout="row" />
              </div>
            ))
          ) : (
            <Muted>{t`There are no others yet.`}</Muted>
          )
        }
      </Query>
    </Section>
  )
}
