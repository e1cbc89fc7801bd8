import { useQuery } from '@apollo/client/react'
import { Clapperboard } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { ButtonLink } from '#ui/button.tsx'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { LISTED } from '#client/videos/queries.ts'
import { VideoGrid } from '#client/videos/video-grid.tsx'
import { CategoriesInUse } from '../queries.ts'

export default function HomePage(): ReactNode {
  const category = useSearchParams()[0].get('category')
  const { data } = useQuery(CategoriesInUse, {
    variables: { where: { videos_some: LISTED } },
    fetchPolicy: 'cache-and-network',
  })
  const categories = data?.videoCategories.map(({ id, name }) => ({ value: id, label: name ?? id })) ?? []
  return (
    <Page title={t`Home`} ownHeading width="full">
      <h1 className="visually-hidden">{t`Home`}</h1>
      <Chips label={t`Categories`} param="category" options={[{ value: '', label: t`All` }, ...categories]} />
      <VideoGrid
        filter={category ? { category: { id_eq: category } } : {}}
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
    </Page>
  )
}
