import { skipToken, useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { useIndexLag } from '#client/use-index-lag.ts'
import { NotFound } from '#ui/not-found.tsx'
import { Notice } from '#ui/notice.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { LatestHiding } from '../queries.ts'

/** What is missing may only be late, and then the page says so and waits for it. */
export function Missing({ title, children }: { title: string; children: string }): ReactNode {
  const isBehind = useIndexLag()
  if (isBehind === null) return <Skeleton />
  if (!isBehind) return <NotFound title={title}>{children}</NotFound>
  return (
    <>
      <Notice tone="warning">{t`The server is behind the network, so the newest things do not show yet.`}</Notice>
      <NotFound
        title={t`This has not arrived yet`}
      >{t`If it was published just now, it will open here by itself.`}</NotFound>
    </>
  )
}

export function MissingVideo({ id }: { id: string }): ReactNode {
  const { data, loading } = useQuery(
    LatestHiding,
    /^\d{1,9}$/.test(id)
      ? { variables: { where: { videoId_eq: Number(id) } }, fetchPolicy: 'network-only' }
      : skipToken,
  )
  const title = t`This video is not available`
  if (loading && !data) return <Skeleton />
  if (data?.events[0]?.isHidden) return <NotFound title={title}>{t`A curator has hidden it.`}</NotFound>
  return (
    <Missing
      title={title}
    >{t`It has been deleted, it is not shown on this site, or the address has a mistake.`}</Missing>
  )
}
