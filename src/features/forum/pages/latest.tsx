import type { ReactNode } from 'react'
import { t } from '#ui/text.ts'
import { ForumFrame } from '../parts/forum-frame.tsx'
import { ThreadList } from '../parts/thread-list.tsx'

export default function LatestPage(): ReactNode {
  return (
    <ForumFrame title={t`Latest threads`}>
      <ThreadList />
    </ForumFrame>
  )
}
