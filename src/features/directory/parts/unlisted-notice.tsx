import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { UnlistingReason } from './queries.ts'

/** For its controller and for curators, who alone can still see it. */
export function UnlistedNotice({ id }: { id: string }): ReactNode {
  const { data } = useQuery(UnlistingReason, { variables: { id }, fetchPolicy: 'cache-and-network' })
  const reason = data?.changes[0]?.rationale
  return (
    <Notice tone="warning">
      {t`A curator has unlisted this, so visitors cannot see it.`} {reason && t`Their reason: ${reason}`}
    </Notice>
  )
}
