import type { ReactNode } from 'react'
import { Query } from '#client/graphql/query.tsx'
import { VideoCard } from '#client/videos/video-card.tsx'
import { Checkbox } from '#ui/field.tsx'
import { Muted, Section } from '#ui/layout.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { usePreferences } from '../player/preferences.ts'
import { RelatedVideos, type FullVideo } from '../queries.ts'
import { mixRelated, relatedTo } from '../related.ts'

export function RelatedList({ video }: { video: FullVideo }): ReactNode {
  const playsNext = usePreferences((preferences) => preferences.playsNext)
  const autoplay = (
    <Checkbox
      label={t`Autoplay`}
      checked={playsNext}
      onChange={({ target }) => usePreferences.setState({ playsNext: target.checked })}
    />
  )
  return (
    <Section title={t`More videos`} action={autoplay}>
      <Query query={RelatedVideos} variables={relatedTo(video)} skeleton={<Skeleton count={8} />}>
        {(data) =>
          data.others.length ? (
            mixRelated(data).map((other) => (
              <div key={other.id}>
                <VideoCard video={other} layout="row" />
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
