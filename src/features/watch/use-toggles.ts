import { useEffect } from 'react'
import { usePending, type PendingKind } from '#client/transactions/pending.ts'
import { showToast } from '#ui/toast.tsx'

/** Likes and reactions that are on their way, oldest first. One that fails has no text to keep, so it is told and undone. */
export function useToggles<Value>(kind: PendingKind<Value>, place: string): Value[] {
  const items = usePending(kind, place)
  useEffect(() => {
    for (const { error, discard } of items) {
      if (!error) continue
      showToast(error, 'danger')
      discard()
    }
  })
  return items.filter(({ step }) => step).map(({ value }) => value)
}
