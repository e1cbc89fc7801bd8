import { Bell, BellRing } from 'lucide-react'
import type { ReactNode } from 'react'
import { ActionButton } from '#client/action-button.tsx'
import { apollo } from '#client/graphql/apollo.ts'
import { useMember } from '#client/session.ts'
import { t } from '#ui/text.ts'
import { showToast } from '#ui/toast.tsx'
import { WatchCategory, WatchThread } from '../member-queries.ts'

/** `isWatched` is undefined where the gateway keeps no watches. */
export function WatchButton({
  kind,
  id,
  isWatched,
}: {
  kind: 'thread' | 'category'
  id: string
  isWatched?: boolean
}): ReactNode {
  async function toggle(): Promise<void> {
    const variables = { id, isWatched: !isWatched }
    await (kind === 'thread'
      ? apollo.mutate({ mutation: WatchThread, variables })
      : apollo.mutate({ mutation: WatchCategory, variables }))
    if (!isWatched)
      showToast(kind === 'thread' ? t`You will be told of new posts here.` : t`You will be told of new threads here.`)
  }

  if (!useMember() || isWatched === undefined) return null
  return (
    <ActionButton icon={isWatched ? BellRing : Bell} aria-pressed={isWatched} action={toggle}>
      {isWatched ? t`Watching` : t`Watch`}
    </ActionButton>
  )
}
