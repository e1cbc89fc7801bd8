import type { ComponentProps, ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { VideoGrid } from '#client/videos/video-grid.tsx'
import { Chips } from '#ui/chips.tsx'
import { t } from '#ui/text.ts'

/** A grid whose order the viewer chooses. */
export function SortedVideos(grid: ComponentProps<typeof VideoGrid>): ReactNode {
  const sort = useSearchParams()[0].get('sort')
  const options = [
    { value: '', label: t`Newest` },
    { value: 'popular', label: t`Popular` },
    { value: 'oldest', label: t`Oldest` },
  ]
  return (
    <>
      <Chips label={t`Order`} param="sort" options={options} />
      <VideoGrid {...grid} order={sort === 'popular' || sort === 'oldest' ? sort : 'newest'} />
    </>
  )
}
