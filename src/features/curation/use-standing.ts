import { useEffect, useState } from 'react'
import { chain } from '#client/workers.ts'
import { readStanding, type Placed, type Standing } from './offers.ts'

interface State {
  standing?: Standing
  error?: unknown
}

/** Reads the chain whenever the items are others. What it last said stays meanwhile. With no items it reads nothing. */
export function useStanding(items: Placed[]): State & { reload: () => void } {
  const [state, setState] = useState<State>({})
  const [round, setRound] = useState(0)
  const asked = JSON.stringify(items.flatMap(({ kind, id, channelId }) => (channelId ? { kind, id, channelId } : [])))

  useEffect(() => {
    const placed = JSON.parse(asked) as Placed[]
    if (!placed.length) return
    let isCurrent = true
    chain
      .open()
      .then(({ read }) => readStanding(read, placed))
      .then(
        (standing) => isCurrent && setState({ standing }),
        (error: unknown) => isCurrent && setState((earlier) => ({ ...earlier, error })),
      )
    return () => void (isCurrent = false)
  }, [asked, round])

  return { ...state, reload: () => setRound((count) => count + 1) }
}
