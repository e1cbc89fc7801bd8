import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { HidingReason } from './queries.ts'

/** For the owner and for curators, who alone can still see a hidden video. */
export function HiddenNotice({ videoId }: { videoId: string }): ReactNode {
  const { data } = useQuery(HidingReason, {
    variables: { where: { videoId_eq: Number(videoId) } },
    fetchPolicy: 'cache-and-network',
  })
  const reason = data?.events[0]?.rationale
  return (
    <Notice tone="warning">{reason ? t`Hidden by a curator. Their reason: ${reason}` : t`Hidden by a curator.`}</Notice>
  )
}
