import { Flame } from 'lucide-react'
import type { ReactNode } from 'react'
import { VideoGrid } from '#client/videos/video-grid.tsx'
import { Empty } from '#ui/empty.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'

export default function PopularPage(): ReactNode {
  return (
    <Page title={t`Popular`} intro={t`The most watched videos of all time.`} width="full">
      <VideoGrid
        filter={{}}
        order="popular"
        empty={<Empty icon={Flame} title={t`No videos yet`}>{t`Come back when some have been published.`}</Empty>}
      />
    </Page>
  )
}
