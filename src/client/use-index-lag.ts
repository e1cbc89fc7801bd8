import { useEffect, useState } from 'react'
import { config } from './config.ts'
import { fetchQuery, refreshScreen } from './graphql/apollo.ts'
import { poll } from './poll.ts'
import { IndexedHeight } from './queries.ts'

const ANSWER_MS = 4000

/** Two plain requests, so that a visitor needs no blockchain library for it. Null if the chain does not answer. */
function finalisedHeight(): Promise<number | null> {
  const socket = new WebSocket(config.chainUrl)
  const ask = (id: number, method: string, ...params: unknown[]): void =>
    socket.send(JSON.stringify({ jsonrpc: '2.0', id, method, params }))
  return new Promise<number | null>((resolve) => {
    setTimeout(resolve, ANSWER_MS, null)
    socket.onclose = () => resolve(null)
    socket.onopen = () => ask(1, 'chain_getFinalizedHead')
    socket.onmessage = ({ data }: MessageEvent<string>) => {
      const { id, result } = JSON.parse(data) as { id: number; result?: { number?: string } }
      if (id === 1) ask(2, 'chain_getHeader', result)
      else resolve(Number(result?.number) || null)
    }
  }).finally(() => socket.close())
}

/**
 * For a page that did not find its subject: whether the index is behind the chain, so that it may yet arrive. Null
 * while that is not known. When the index gets to where the chain stood, the screen is brought up to date.
 */
export function useIndexLag(): boolean | null {
  const [isBehind, setBehind] = useState<boolean | null>(null)
  useEffect(() => {
    let isCurrent = true
    async function follow(): Promise<void> {
      const height = await finalisedHeight().catch(() => null)
      await poll(async () => {
        if (!isCurrent || height === null) return true
        const hasCaughtUp = ((await fetchQuery(IndexedHeight, {})).squidStatus?.height ?? -1) >= height
        if (hasCaughtUp) await refreshScreen()
        else setBehind(true)
        return hasCaughtUp
      }, Infinity)
      if (isCurrent) setBehind(false)
    }
    void follow()
    return () => void (isCurrent = false)
  }, [])
  return isBehind
}
