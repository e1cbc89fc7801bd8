import { useEffect, useState, type ReactNode } from 'react'
import { BLOCK_MS } from '#protocol/joy.ts'
import { Button } from '#ui/button.tsx'
import { Notice } from '#ui/notice.tsx'
import { Skeleton } from '#ui/skeleton.tsx'
import { t } from '#ui/text.ts'
import { explain } from './explain.ts'

interface Props<Data> {
  /** Runs again whenever it changes, so keep it stable. */
  load: () => Promise<Data>
  skeleton?: ReactNode
  /** For what is read from the chain, and so is loaded again at the pace of its blocks. */
  isLive?: boolean
  children: (data: Data, reload: () => void) => ReactNode
}

/** As `Query`, for what does not come by GraphQL. The data stays on show while it is reloaded. */
export function Loaded<Data>({ load, skeleton = <Skeleton />, isLive, children }: Props<Data>): ReactNode {
  const [state, setState] = useState<{ data: Data } | { error: unknown }>()
  const [round, setRound] = useState(0)
  const reload = (): void => setRound((count) => count + 1)

  useEffect(() => {
    let isCurrent = true
    load().then(
      (data) => isCurrent && setState({ data }),
      (error: unknown) => isCurrent && setState({ error }),
    )
    return () => void (isCurrent = false)
  }, [load, round])

  useEffect(() => {
    if (!isLive || !state || 'error' in state) return
    const timer = setTimeout(() => setRound((count) => count + 1), BLOCK_MS)
    return () => clearTimeout(timer)
  }, [isLive, state])

  function retry(): void {
    setState(undefined)
    reload()
  }

  if (!state) return skeleton
  if ('data' in state) return children(state.data, reload)
  return (
    <Notice tone="danger" action={<Button onClick={retry}>{t`Try again`}</Button>}>
      {explain(state.error)}
    </Notice>
  )
}
