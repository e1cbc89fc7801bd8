import { Clapperboard } from 'lucide-react'
import type { ReactNode } from 'react'
import { useParams } from 'react-router'
import { useQuery } from '@apollo/client/react'
import { VideoCard } from '#client/videos/video-card.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Muted, Section, Stack } from '#ui/layout.tsx'
import { MediaGrid } from '#ui/media-card.tsx'
import { NotFound } from '#ui/not-found.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { CategoryLinks, nameOf } from '../parts/category-links.tsx'
import { SortedVideos } from '../parts/sorted-videos.tsx'
import { CategoryDetails } from '../queries.ts'

export default function CategoryPage(): ReactNode {
  const { id = '' } = useParams()
  const { data } = useQuery(CategoryDetails, { variables: { id }, fetchPolicy: 'cache-and-network' })
  if (data?.category === null)
    return <NotFound title={t`There is no such category`}>{t`The home page lists those that have videos.`}</NotFound>

  const name = data ? nameOf(data.category) : t`Category`
  const featured = data?.category.featuredVideos ?? []
  return (
    <Page title={name} ownHeading width="full">
      <CategoryLinks current={id} />
      <Stack gap={1}>
        <h1 dir="auto">{name}</h1>
        {data?.category.description && <Muted>{data.category.description}</Muted>}
      </Stack>
      {featured.length > 0 && (
        <Section title={t`Featured`}>
          <MediaGrid>
            {featured.map(({ video }) => (
              <VideoCard key={video.id} video={video} />
            ))}
          </MediaGrid>
        </Section>
      )}
      <SortedVideos
        filter={{ category: { id_eq: id } }}
        empty={
          <Empty
            icon={Clapperboard}
            title={t`No videos here yet`}
            action={<ButtonLink to="/studio/upload" variant="primary">{t`Upload a video`}</ButtonLink>}
          >
            {t`Be the first to publish one in this category.`}
          </Empty>
        }
      />
    </Page>
  )
}
