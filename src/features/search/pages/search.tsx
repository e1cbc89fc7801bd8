import { SearchX } from 'lucide-react'
import type { ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { Empty } from '#ui/empty.tsx'
import { Page } from '#ui/page.tsx'
import { t } from '#ui/text.ts'
import { VideoGrid } from '#client/videos/video-grid.tsx'

const MAX_WORDS = 8

export default function SearchPage(): ReactNode {
  const text = useSearchParams()[0].get('q')?.trim() ?? ''
  const everyWord = text.split(/\s+/, MAX_WORDS).map((word) => ({
    OR: [
      { title_containsInsensitive: word },
      { description_containsInsensitive: word },
      { channel: { title_containsInsensitive: word } },
    ],
  }))
  return (
    <Page title={text ? t`Results for “${text}”` : t`All videos`} width="full">
      <VideoGrid
        filter={{ AND: everyWord }}
        empty={<Empty icon={SearchX} title={t`Nothing found`}>{t`Try fewer words, or different ones.`}</Empty>}
      />
    </Page>
  )
}
