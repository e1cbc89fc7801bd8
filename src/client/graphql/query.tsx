import type { OperationVariables, TypedDocumentNode } from '@apollo/client'
import { useQuery } from '@apollo/client/react'
import type { ReactNode } from 'react'
import { Button } from '#ui/button.tsx'
import { Notice } from '#ui/notice.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { Contained } from '../contained.tsx'
import { explain } from '../explain.ts'

interface Props<Data, Variables> {
  query: TypedDocumentNode<Data, Variables>
  variables: NoInfer<Variables>
  skeleton?: ReactNode
  /** What the children will show that needs none of this data. It waits unseen, so its queries go out with this one. */
  ahead?: ReactNode
  /** For a form, which takes its values once and so must not start from the cache. */
  isFreshOnly?: boolean
  /** The cache was filled a moment ago, so it needs no refreshing. */
  isPrefetched?: boolean
  children: (data: Data) => ReactNode
}

/** Calls `children` below the boundary, which then catches its errors too. */
const Shown = <Data,>({ data, children }: { data: Data; children: (data: Data) => ReactNode }): ReactNode =>
  children(data)

/**
 * Shows a query's data, with a skeleton before it and a retry on failure. What is cached shows at once and is then
 * refreshed. If a refresh fails the data stays, and so does whatever was being typed beside it.
 */
export function Query<Data, Variables extends OperationVariables>({
  query,
  variables,
  skeleton = <Skeleton />,
  ahead,
  isFreshOnly,
  isPrefetched,
  children,
}: Props<Data, Variables>): ReactNode {
  const { data, error, refetch } = useQuery(query, {
    variables,
    fetchPolicy: isFreshOnly ? 'network-only' : isPrefetched ? 'cache-first' : 'cache-and-network',
  })
  if (data)
    return (
      <Contained input={data}>
        <Shown data={data}>{children}</Shown>
      </Contained>
    )
  if (!error)
    return (
      <>
        {skeleton}
        {ahead && <div hidden>{ahead}</div>}
      </>
    )
  return (
    <Notice tone="danger" action={<Button onClick={() => void refetch().catch(() => {})}>{t`Try again`}</Button>}>
      {explain(error)}
    </Notice>
  )
}
