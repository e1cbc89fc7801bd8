import { useQuery } from '@apollo/client/react'
import { Clapperboard } from 'lucide-react'
import type { ReactNode } from 'react'
import { LISTED, Videos } from '#client/videos/queries.ts'
import { VideoGrid } from '#client/videos/video-grid.tsx'
import { ButtonLink } from '#ui/button.tsx'
import { Empty } from '#ui/empty.tsx'
import { Section } from '#ui/layout.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { useFollows } from '../follows.ts'
import { featureOf, HIGHLIGHTED } from '../highlights.ts'
import { useUnfinished } from '../history/use-unfinished.ts'
import { CategoryLinks } from '../parts/category-links.tsx'
import { Hero, HeroSkeleton } from '../parts/hero.tsx'
import { Shelf, SHELF_SIZE } from '../parts/shelf.tsx'
import { Highlights } from '../queries.ts'

function Followed({ channelIds }: { channelIds: string[] }): ReactNode {
  const { data } = useQuery(Videos, {
    variables: { where: { AND: [LISTED, { channel: { id_in: channelIds } }] }, limit: SHELF_SIZE },
    fetchPolicy: 'cache-and-network',
  })
  const items = data?.videos.map((video) => ({ video })) ?? []
  return <Shelf title={t`Channels you follow`} to="/following" items={items} />
}

export default function HomePage(): ReactNode {
  const [unfinished, follows] = [useUnfinished(), useFollows()]
  // If this fails the page does without: the list below has an error and a retry of its own.
  const { data, error } = useQuery(Highlights, {
    variables: HIGHLIGHTED,
    fetchPolicy: 'cache-and-network',
  })
  const feature = data && featureOf(data)
  const popular = data?.popular.edges.flatMap(({ node }) => (node.id === feature?.video.id ? [] : { video: node }))

  return (
    <Page title={t`Home`} ownHeading width="full">
      <h1 className="visually-hidden">{t`Home`}</h1>
      <CategoryLinks />
      {feature ? <Hero {...feature} /> : !data && !error && <HeroSkeleton />}
      <Shelf title={t`Continue watching`} to="/history" items={unfinished} />
      {follows.length > 0 && <Followed channelIds={follows} />}
      <Shelf title={t`Popular`} to="/popular" items={popular ?? (error && [])} />
      <Section title={t`New`}>
        <VideoGrid
          filter={{}}
          empty={
            <Empty
              icon={Clapperboard}
              title={t`No videos yet`}
              action={<ButtonLink to="/studio/upload" variant="primary">{t`Upload a video`}</ButtonLink>}
            >
              {t`Be the first to publish one.`}
            </Empty>
          }
        />
      </Section>
    </Page>
  )
}
