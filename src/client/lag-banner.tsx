import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react'
import { formatDuration } from '#ui/format.ts'
import { Notice } from '#ui/notice.tsx'
import { t } from '#ui/text.ts'
import { config } from './config.ts'
import { fetchQuery, refreshScreen } from './graphql/apollo.ts'
import styles from './lag-banner.module.css'
import { IndexDelay } from './queries.ts'
import { useOverdue } from './transactions/wait-for-index.ts'

/** The first question waits, so that it does not compete with the page's own. */
const [FIRST_MS, USUAL_MS, BEHIND_MS] = [3000, 60_000, 5000]
/** A block is some 20 s old before it is final. */
const TOLERATED_SECONDS = 60

async function askGateway(): Promise<string | null> {
  const { indexDelay } = await fetchQuery(IndexDelay, {})
  if (indexDelay === null)
    return t`The server has lost touch with the network, so the newest videos and posts may be missing.`
  if (indexDelay <= TOLERATED_SECONDS) return null
  return t`The server is ${formatDuration(indexDelay * 1000)} behind the network. Newer videos and posts show once it catches up.`
}

function useGatewayWarning(): string | null {
  const [warning, setWarning] = useState<string | null>(null)
  useEffect(() => {
    if (!config.gatewayFeatures) return
    let isCurrent = true
    async function check(before: string | null): Promise<void> {
      // A gateway that does not answer shows as an error in the page itself.
      const now = document.hidden ? before : await askGateway().catch(() => before)
      if (!isCurrent) return
      setWarning(now)
      if (before && !now) void refreshScreen()
      timer = setTimeout(() => void check(now), now ? BEHIND_MS : USUAL_MS)
    }
    let timer = setTimeout(() => void check(null), FIRST_MS)
    return () => {
      isCurrent = false
      clearTimeout(timer)
    }
  }, [])
  return warning
}

function watchConnection(onChange: () => void): () => void {
  const done = new AbortController()
  addEventListener('offline', onChange, done)
  addEventListener('online', onChange, done)
  addEventListener('online', () => void refreshScreen(), done)
  return () => done.abort()
}

/** Says so when the device is offline or the index is behind the chain, so that nobody takes what is missing for lost. */
export function LagBanner(): ReactNode {
  const [overdue, warning] = [useOverdue(), useGatewayWarning()]
  const isOnline = useSyncExternalStore(watchConnection, () => navigator.onLine)
  const lag = overdue
    ? t`Your change is saved on the network, and will show here once the server catches up. Do not send it again.`
    : warning
  const text = isOnline ? lag : t`This device has no connection. Pages fill in by themselves when it is back.`
  return (
    text && (
      <div className={styles.banner}>
        <Notice tone="warning">{text}</Notice>
      </div>
    )
  )
}
