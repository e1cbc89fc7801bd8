import type { ReactNode } from 'react'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { useOverdue } from './transactions/wait-for-index.ts'

/** Says so when the index is behind the chain, so that nobody takes what is missing for lost. */
export function LagBanner(): ReactNode {
  return (
    useOverdue() > 0 && (
      <Notice tone="warning">{t`Your change is saved on the network, and will show here once the server catches up. Do not send it again.`}</Notice>
    )
  )
}
