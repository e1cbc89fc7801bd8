import { Flame } from 'lucide-react'
import { useState, type ReactNode } from 'react'
import { useSearchParams } from 'react-router'
import { Chips } from '#ui/chips.tsx'
import { Empty } from '#ui/empty.tsx'
import { t } from '#ui/text.ts'
import { ForumFrame } from '../parts/forum-frame.tsx'
import { ThreadList } from '../parts/thread-list.tsx'

const HOUR_MS = 3_600_000
const DAYS = new Map([
  ['week', 7],
  ['month', 30],
  ['year', 365],
])

/** The threads with the most posts, among those started in a period. */
export default function TopPage(): ReactNode {
  const days = DAYS.get(useSearchParams()[0].get('period') ?? '')
  const [hour] = useState(() => Math.floor(Date.now() / HOUR_MS))
  const periods = [
    { value: '', label: t`All time` },
    { value: 'year', label: t`Past year` },
    { value: 'month', label: t`Past month` },
    { value: 'week', label: t`Past week` },
  ]
  return (
    <ForumFrame title={t`Top threads`}>
      <Chips label={t`Started in`} param="period" options={periods} />
      <ThreadList
        where={days ? { createdAt_gte: new Date((hour - days * 24) * HOUR_MS).toISOString() } : {}}
        orderBy={['visiblePostsCount_DESC', 'updatedAt_DESC']}
        empty={
          days && (
            <Empty
              icon={Flame}
              title={t`No threads in this period`}
            >{t`Choose a longer one, or start a thread.`}</Empty>
          )
        }
      />
    </ForumFrame>
  )
}
